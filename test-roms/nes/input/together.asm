; Several buttons can be held at once
; Wrong: Buttons held together are not all reported
; Milestone: input
; Needs: input/right
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $95, "with A, Start, Down and Right held"
    jmp Done
