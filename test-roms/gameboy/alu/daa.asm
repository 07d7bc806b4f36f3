; DAA corrects upwards after an addition and downwards after a subtraction
; Wrong: DAA gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.daa
; Source: decimal arithmetic; Pan Docs, "The BCD Flags"

INCLUDE "include/check.inc"

; adjusts VALUE, FLAGS_BEFORE, RESULT, FLAGS_AFTER, "the sum"
MACRO adjusts
    set_af \1, \2
    daa
    expect_af \3, \4, "DAA of \5"
ENDM

Main:
    adjusts $3C, 0, $42, 0, 15 + 27
    adjusts $12, FLAG_H, $18, 0, 09 + 09
    adjusts $9A, 0, $00, FLAG_Z | FLAG_C, 99 + 01
    adjusts $20, FLAG_C, $80, FLAG_C, 90 + 90
    adjusts $99, 0, $99, 0, 45 + 54
    adjusts $0A, 0, $10, 0, 05 + 05
    adjusts $A0, 0, $00, FLAG_Z | FLAG_C, 50 + 50
    adjusts $32, FLAG_H | FLAG_C, $98, FLAG_C, 99 + 99
    adjusts $FA, 0, $60, FLAG_C, 85 + 75
    adjusts $00, FLAG_Z | FLAG_C, $60, FLAG_C, 80 + 80
    adjusts $90, FLAG_H, $96, 0, 48 + 48
    adjusts $2D, FLAG_N | FLAG_H, $27, FLAG_N, 42 - 15
    adjusts $FF, FLAG_N | FLAG_H | FLAG_C, $99, FLAG_N | FLAG_C, 00 - 01
    adjusts $F0, FLAG_N | FLAG_C, $90, FLAG_N | FLAG_C, 10 - 20
    adjusts $00, FLAG_Z | FLAG_N, $00, FLAG_Z | FLAG_N, 42 - 42
    adjusts $AB, FLAG_N, $AB, FLAG_N, $AB with only N set
    jp Done
