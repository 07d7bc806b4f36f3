; (zp,X) takes six cycles, and a read by (zp),Y five
; Wrong: An instruction with `(zp,X)` or `(zp),Y` takes the wrong number of cycles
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
    store Index, 0
    takes 6, LDA ($04,X)
    takes 6, ADC ($04,X)
    takes 6, SBC ($04,X)
    takes 6, AND ($04,X)
    takes 6, ORA ($04,X)
    takes 6, EOR ($04,X)
    takes 6, CMP ($04,X)
    takes 6, STA ($04,X)
    store Index, $0F
    takes 5, LDA ($08),Y
    takes 5, ADC ($08),Y
    takes 5, SBC ($08),Y
    takes 5, AND ($08),Y
    takes 5, ORA ($08),Y
    takes 5, EOR ($08),Y
    takes 5, CMP ($08),Y
    jmp Done
