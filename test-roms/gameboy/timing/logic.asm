; AND, XOR, OR or CP takes 1 M-cycle on every register
; Wrong: AND, XOR, OR or CP does not take 1 M-cycle on every register
; Milestone: timing
; Priority: high
; Needs: timing/arithmetic
; Rules: cpu.timing.cycles
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes_on_registers 1, and
    takes_on_registers 1, xor
    takes_on_registers 1, or
    takes_on_registers 1, cp
    jp Done
