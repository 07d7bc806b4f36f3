; A write to $4016 strobes both controllers, and one to $4017 neither
; Wrong: The second controller is not strobed by $4016, and by that alone
; Milestone: input
; Needs: input/second-port
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY2
    read_report JOY2
    sta $11
    store FRAME_COUNTER, $41, $40
    read_report JOY2
    eor $11
    expect 0, "the change in a spent report of $4017 after writes to $4017"
    strobe
    read_report JOY2
    expect_report $00, "of $4017, once spent and then strobed by $4016,"
    jmp Done
