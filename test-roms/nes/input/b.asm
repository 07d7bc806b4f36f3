; B is read number 2
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/a
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: b

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $40, "with B held"
    jmp Done
