; XOR works alike on every register and on [HL]
; Wrong: XOR of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/xor
; Rules: alu.logic.flags
; Source: gb-ctr, "XOR r" and "XOR (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand XOR, $CC, $AA, 1
    with_each_operand XOR, $5A, $5A, 1
    jp Done
