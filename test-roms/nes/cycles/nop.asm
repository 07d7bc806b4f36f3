; NOP takes two cycles, as LDA # and CLC do
; Wrong: `NOP` does not take two cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 2, NOP
    jmp Done
