; While the strobe is set, every read gives A
; Wrong: While bit 0 of $4016 is set, reads do not all give the A button
; Milestone: quirks
; Needs: input/together
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    store JOY1, 1
    read_report JOY1
    expect_report $FF, "with A held and the strobe left set"
    jmp Done
