; ADC counts the carry in towards H and C
; Wrong: ADC n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.adc.half-carry
; Source: gb-ctr, "ADC n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant ADC, $0F, $00, 1
    with_constant ADC, $00, $0F, 1
    with_constant ADC, $00, $FF, 1
    with_constant ADC, $0F, $00, 0
    with_constant ADC, $FF, $00, 1
    with_constant ADC, $FF, $FF, 1
    with_constant ADC, $0F, $0F, 1
    with_constant ADC, $0E, $01, 0
    with_constant ADC, $0E, $00, 1
    with_constant ADC, $FE, $00, 1
    with_constant ADC, $F0, $10, 0
    with_constant ADC, $80, $7F, 1
    jp Done
