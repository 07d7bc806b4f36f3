; The prefixed shifts take 2 M-cycles on a register
; Wrong: One of the prefixed shifts does not take 2 M-cycles on a register
; Milestone: timing
; Priority: high
; Needs: timing/prefixed
; Rules: cpu.timing.cycles
; Source: gb-ctr, "Rotate, shift, and bit operation instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes_on_registers 2, sla
    takes_on_registers 2, sra
    takes_on_registers 2, swap
    takes_on_registers 2, srl
    jp Done
