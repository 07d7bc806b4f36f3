; $4017 is another controller
; Wrong: $4017 shows buttons, though none is held on the second controller
; Milestone: input
; Needs: input/together
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    store FRAME_COUNTER, $41
    strobe
    read_report JOY2
    expect_report $00, "of $4017, with buttons held on the first controller,"
    meaning $95, "the first controller's"
    jmp Done
