; INC or DEC takes 1 M-cycle on every register
; Wrong: INC or DEC does not take 1 M-cycle on every register
; Milestone: timing
; Priority: high
; Needs: timing/arithmetic
; Rules: cpu.timing.cycles
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes_on_registers 1, inc
    takes_on_registers 1, dec
    jp Done
