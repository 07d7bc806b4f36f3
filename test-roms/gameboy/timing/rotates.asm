; The prefixed rotates take 2 M-cycles on a register
; Wrong: One of the prefixed rotates does not take 2 M-cycles on a register
; Milestone: timing
; Priority: high
; Needs: timing/prefixed
; Rules: cpu.timing.cycles
; Source: gb-ctr, "Rotate, shift, and bit operation instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes_on_registers 2, rlc
    takes_on_registers 2, rrc
    takes_on_registers 2, rl
    takes_on_registers 2, rr
    jp Done
