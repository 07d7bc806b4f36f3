; SBC works alike on every register and on [HL]
; Wrong: SBC of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/sbc
; Rules: alu.sbc.half-carry
; Source: gb-ctr, "SBC r" and "SBC (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand SBC, $00, $FF, 1
    with_each_operand SBC, $C7, $43, 0
    jp Done
