; Absolute loads and stores take four cycles
; Wrong: An instruction with an absolute operand takes the wrong number of cycles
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
    takes 4, LDA $0310
    takes 4, ADC $0310
    takes 4, SBC $0310
    takes 4, AND $0310
    takes 4, ORA $0310
    takes 4, EOR $0310
    takes 4, CMP $0310
    takes 4, LDX $0310
    takes 4, LDY $0310
    takes 4, CPX $0310
    takes 4, CPY $0310
    takes 4, BIT $0310
    takes 4, STA $0310
    takes 4, STX $0310
    takes 4, STY $0310
    jmp Done
