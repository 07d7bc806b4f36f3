; DEC works alike on every register and on [HL]
; Wrong: DEC of one register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/inc-dec
; Rules: alu.inc-dec.carry
; Source: gb-ctr, "DEC r" and "DEC (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes DEC, $00, FLAG_Z, $FF, FLAG_N | FLAG_H
    on_each_operand changes DEC, $01, FLAG_H | FLAG_C, $00, FLAG_Z | FLAG_N | FLAG_C
    jp Done
