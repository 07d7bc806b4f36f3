; An instruction with the $CB prefix takes 2 M-cycles on a register
; Wrong: An instruction with the $CB prefix does not take 2 M-cycles on a register
; Milestone: timing
; Priority: high
; Needs: timing/stopwatch cpu/prefix
; Rules: cpu.timing.cycles
; Source: gb-ctr, "Rotate, shift, and bit operation instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes 2, rlc b
    takes 2, rrc b
    takes 2, rl b
    takes 2, rr b
    takes 2, sla b
    takes 2, sra b
    takes 2, swap b
    takes 2, srl b
    takes 2, bit 0, b
    takes 2, res 0, b
    takes 2, set 0, b
    jp Done
