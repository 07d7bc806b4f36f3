; INC works alike on every register and on [HL]
; Wrong: INC of one register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/inc-dec
; Rules: alu.inc-dec.carry
; Source: gb-ctr, "INC r" and "INC (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes INC, $FF, FLAG_N, $00, FLAG_Z | FLAG_H
    on_each_operand changes INC, $87, ALL_FLAGS, $88, FLAG_C
    jp Done
