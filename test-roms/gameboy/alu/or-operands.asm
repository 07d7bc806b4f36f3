; OR works alike on every register and on [HL]
; Wrong: OR of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/or
; Rules: alu.logic.flags
; Source: gb-ctr, "OR r" and "OR (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand OR, $CC, $AA, 1
    with_each_operand OR, $00, $00, 1
    jp Done
