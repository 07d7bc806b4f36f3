; DIV steps evenly enough to time instructions
; Wrong: DIV does not step evenly enough to time instructions
; Milestone: timing
; Needs: timer/div-remainder cpu/load-sp
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    FOR NOPS, 1, 13
        takes NOPS, delay {d:NOPS}
    ENDR
    jp Done
