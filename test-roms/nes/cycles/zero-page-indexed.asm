; Indexing in the zero page takes one more cycle, wrapped or not
; Wrong: An instruction with `zp,X` or `zp,Y` takes the wrong number of cycles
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
    takes 4, LDA $01,X
    takes 4, ADC $01,X
    takes 4, SBC $01,X
    takes 4, AND $01,X
    takes 4, ORA $01,X
    takes 4, EOR $01,X
    takes 4, CMP $01,X
    takes 4, LDY $01,X
    takes 4, STA $01,X
    takes 4, STY $01,X
    takes 4, LDX $01,Y
    takes 4, STX $01,Y
    takes 4, LDA $FF,X
    jmp Done
