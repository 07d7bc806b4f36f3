; DIV counts through all 256 values
; Wrong: DIV does not keep counting up to $FF and on from 0
; Milestone: timer
; Needs: timer/div-rate
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    FOR QUARTER, 1, 6
        steps_of rDIV, 4096
        expect_between 61, 67, "the number of its steps in stretch {d:QUARTER} of 4096 M-cycles"
    ENDR
    jp Done
