; ADD, ADC, SUB or SBC takes 1 M-cycle on every register
; Wrong: ADD, ADC, SUB or SBC does not take 1 M-cycle on every register
; Milestone: timing
; Priority: high
; Needs: timing/arithmetic
; Rules: cpu.timing.cycles
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    takes_on_registers 1, add
    takes_on_registers 1, adc
    takes_on_registers 1, sub
    takes_on_registers 1, sbc
    jp Done
