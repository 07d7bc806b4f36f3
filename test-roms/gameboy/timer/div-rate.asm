; DIV steps every 64 M-cycles
; Wrong: DIV does not step every 64 M-cycles
; Milestone: timer
; Needs: timer/div-always timing/cpu-speed
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    FOR CONTROL, 0, 8, 5
        put rTAC, CONTROL
        steps_of rDIV, 2048
        expect_between 30, 34, "the number of its steps in 2048 M-cycles with TAC = {d:CONTROL}"
        meaning 8, "four times too few"
        meaning 128, "four times too many"
    ENDR
    jp Done
