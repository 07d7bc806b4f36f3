; Zero-page loads and stores take three cycles
; Wrong: An instruction with a zero-page operand takes the wrong number of cycles
; Milestone: timing
; Priority: high
; Needs: cycles/counted
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 2

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 3, LDA $10
    takes 3, ADC $10
    takes 3, SBC $10
    takes 3, AND $10
    takes 3, ORA $10
    takes 3, EOR $10
    takes 3, CMP $10
    takes 3, LDX $10
    takes 3, LDY $10
    takes 3, CPX $10
    takes 3, CPY $10
    takes 3, BIT $10
    takes 3, STA $10
    takes 3, STX $10
    takes 3, STY $10
    jmp Done
