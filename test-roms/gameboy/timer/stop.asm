; With TAC bit 2 clear, TIMA stands still
; Wrong: TIMA counts although TAC bit 2 is clear
; Milestone: timer
; Needs: timer/tima-counts
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    FOR CONTROL, 4
        start_timer CONTROL | 4
        put rTAC, CONTROL
        delay 8
        steps_of rTIMA, 700
        expect_count 0, "the number of its steps in 700 M-cycles with TAC = {d:CONTROL}"
    ENDR
    jp Done
