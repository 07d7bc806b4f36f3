; ADC and SBC set C for unsigned and V for signed overflow
; Wrong: `ADC` or `SBC` gives a wrong result or wrong flags
; Milestone: cpu
; Needs: cpu/adc-overflow cpu/sbc-overflow instructions/*
; Rules: 6502.alu.add
; Source: 64doc, "6502 Registers"

INCLUDE "include/check.inc"

; sum INSTRUCTION, A, OPERAND, CARRY INSTRUCTION, RESULT, FLAGS
MACRO sum
    \4
    lda #\2
    \1 #\3
    expect_result \5, \6, "`\4`, \2 `\1` \3"
ENDM

Main:
    sum ADC, $01, $01, SEC, $03, 0
    sum ADC, $7F, $01, CLC, $80, FLAG_N | FLAG_V
    sum ADC, $7F, $00, SEC, $80, FLAG_N | FLAG_V
    sum ADC, $FF, $01, CLC, $00, FLAG_Z | FLAG_C
    sum ADC, $80, $80, CLC, $00, FLAG_V | FLAG_Z | FLAG_C
    sum ADC, $80, $FF, SEC, $80, FLAG_N | FLAG_C
    sum SBC, $05, $03, CLC, $01, FLAG_C
    sum SBC, $00, $01, SEC, $FF, FLAG_N
    sum SBC, $80, $01, SEC, $7F, FLAG_V | FLAG_C
    sum SBC, $7F, $FF, SEC, $80, FLAG_N | FLAG_V
    sum SBC, $40, $40, SEC, $00, FLAG_Z | FLAG_C
    jmp Done
