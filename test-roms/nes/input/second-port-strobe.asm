; A write to $4016 strobes both controllers, and one to $4017 neither
; Wrong: The second controller is not strobed by $4016, and by that alone
; Milestone: input
; Needs: input/second-port
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

; Reads 9 to 16 are compared only with themselves, since an adapter for four players gives more than ones.
Main:
    strobe
    read_report JOY2
    read_report JOY2
    sta $11
    strobe
    read_report JOY2
    store FRAME_COUNTER, $41, $40
    read_report JOY2
    eor $11
    expect 0, "the change in reads 9 to 16 of $4017 when $4017 is written before them"
    strobe
    read_report JOY2
    expect_report $00, "of $4017, once spent and then strobed by $4016,"
    jmp Done
