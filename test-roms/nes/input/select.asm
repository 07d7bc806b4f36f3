; Select is read number 3
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/b
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: select

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $20, "with Select held"
    jmp Done
