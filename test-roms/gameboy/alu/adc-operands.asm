; ADC works alike on every register and on [HL]
; Wrong: ADC of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/adc
; Rules: alu.adc.half-carry
; Source: gb-ctr, "ADC r" and "ADC (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand ADC, $00, $FF, 1
    with_each_operand ADC, $F7, $03, 0
    jp Done
