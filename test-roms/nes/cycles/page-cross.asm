; An indexed read that crosses a page takes one more cycle
; Wrong: An indexed read that crosses a page does not take one extra cycle
; Milestone: timing
; Priority: high
; Needs: cycles/absolute-indexed cycles/indirect
; Rules: 6502.addressing.page-cross
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 2

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    store Index, $10
    takes 5, LDA $02F0,X
    takes 5, ADC $02F0,X
    takes 5, SBC $02F0,X
    takes 5, AND $02F0,X
    takes 5, ORA $02F0,X
    takes 5, EOR $02F0,X
    takes 5, CMP $02F0,X
    takes 5, LDY $02F0,X
    takes 5, LDA $02F0,Y
    takes 5, ADC $02F0,Y
    takes 5, SBC $02F0,Y
    takes 5, AND $02F0,Y
    takes 5, ORA $02F0,Y
    takes 5, EOR $02F0,Y
    takes 5, CMP $02F0,Y
    takes 5, LDX $02F0,Y
    takes 6, LDA ($08),Y
    takes 6, ADC ($08),Y
    takes 6, SBC ($08),Y
    takes 6, AND ($08),Y
    takes 6, ORA ($08),Y
    takes 6, EOR ($08),Y
    takes 6, CMP ($08),Y
    jmp Done
