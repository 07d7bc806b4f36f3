; A button that is not held reads as 0
; Wrong: A button that is not held does not read as 0
; Milestone: input
; Needs: input/present
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $00, "with nothing held"
    jmp Done
