; RST takes 4 M-cycles
; Wrong: RST does not take 4 M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch cpu/restart
; Rules: cpu.timing.cycles
; Source: gb-ctr, "RST n"

DEF OWN_RST_38 EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    FOR VECTOR, 0, $40, 8
        takes 4, rst {VECTOR}
    ENDR
    jp Done

FOR VECTOR, 0, $40, 8
    SECTION "Vector {VECTOR}", ROM0[VECTOR]
    jp LapDone
ENDR
