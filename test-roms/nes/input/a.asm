; A is read number 1
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/released
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $80, "with A held"
    jmp Done
