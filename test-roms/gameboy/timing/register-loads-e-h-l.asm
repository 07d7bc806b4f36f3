; LD r,r' into E, H or L takes 1 M-cycle
; Wrong: LD r,r' into E, H or L does not take 1 M-cycle
; Milestone: timing
; Priority: high
; Needs: timing/register-loads
; Rules: cpu.timing.cycles
; Source: gb-ctr, "LD r, r'"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_register takes 1, ld e
    on_each_register takes 1, ld h
    on_each_register takes 1, ld l
    jp Done
