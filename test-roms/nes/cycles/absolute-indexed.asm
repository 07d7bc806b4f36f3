; An indexed read within a page takes four cycles
; Wrong: An indexed read that stays within its page does not take four cycles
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
    takes 4, LDA $02F0,X
    takes 4, ADC $02F0,X
    takes 4, SBC $02F0,X
    takes 4, AND $02F0,X
    takes 4, ORA $02F0,X
    takes 4, EOR $02F0,X
    takes 4, CMP $02F0,X
    takes 4, LDY $02F0,X
    takes 4, LDA $02F0,Y
    takes 4, ADC $02F0,Y
    takes 4, SBC $02F0,Y
    takes 4, AND $02F0,Y
    takes 4, ORA $02F0,Y
    takes 4, EOR $02F0,Y
    takes 4, CMP $02F0,Y
    takes 4, LDX $02F0,Y
    jmp Done
