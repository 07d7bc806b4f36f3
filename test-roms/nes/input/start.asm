; Start is read number 4
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/select
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: start

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $10, "with Start held"
    jmp Done
