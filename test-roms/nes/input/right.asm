; Right is read number 8
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/left
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $01, "with Right held"
    jmp Done
