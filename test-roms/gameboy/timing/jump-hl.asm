; JP HL takes 1 M-cycle
; Wrong: JP HL does not take 1 M-cycle
; Milestone: timing
; Priority: high
; Needs: timing/load-operands
; Rules: cpu.timing.cycles
; Source: gb-ctr, "JP HL"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 3 + 1, ld hl, @ + 4 :: jp hl
    jp Done
