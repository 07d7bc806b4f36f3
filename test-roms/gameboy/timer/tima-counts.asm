; With TAC bit 2 set, TIMA counts
; Wrong: TIMA never counts, whatever rate TAC chooses
; Milestone: timer
; Needs: timer/tima-register
; Rules: timer.rates
; Source: Pan Docs, "FF05 - TIMA: Timer counter"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    ld c, 0
    FOR CONTROL, 4, 8
        start_timer CONTROL
        steps_of rTIMA, 700
        or c
        ld c, a
    ENDR
    expect_between 1, 255, "the number of its steps in 700 M-cycles"
    jp Done
