; Immediate instructions take two cycles
; Wrong: An instruction with an immediate operand takes the wrong number of cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 1

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 2, LDA #$10
    takes 2, ADC #$10
    takes 2, SBC #$10
    takes 2, AND #$10
    takes 2, ORA #$10
    takes 2, EOR #$10
    takes 2, CMP #$10
    takes 2, LDX #$10
    takes 2, LDY #$10
    takes 2, CPX #$10
    takes 2, CPY #$10
    jmp Done
