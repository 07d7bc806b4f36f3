; DI or EI takes 1 M-cycle
; Wrong: DI or EI does not take 1 M-cycle
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch
; Rules: cpu.timing.cycles
; Source: gb-ctr, "DI" and "EI"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 1, di
    takes 1, ei
    jp Done
