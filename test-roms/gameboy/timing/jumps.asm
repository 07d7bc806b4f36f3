; Each unconditional jump, call and return takes its own number of M-cycles
; Wrong: An unconditional jump, call or return takes the wrong number of M-cycles
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch cpu/reti
; Rules: cpu.timing.cycles
; Source: gb-ctr, "Control flow instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 3, jr @ + 2
    takes 4, jp @ + 3
    takes 6, call @ + 3
    takes 4, ret
    takes 4, reti
    jp Done
