; Down is read number 6
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/up
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: down

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $04, "with Down held"
    jmp Done
