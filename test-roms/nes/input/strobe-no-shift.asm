; Reads shift nothing while the strobe is set
; Wrong: A read while bit 0 of $4016 is set moves the report on
; Milestone: quirks
; Needs: input/strobe-held
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    store JOY1, 1
    lda JOY1
    store JOY1, 0
    read_report JOY1
    expect_report $95, "once the strobe is cleared"
    jmp Done
