; CP works alike on every register and on [HL]
; Wrong: CP of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/cp
; Rules: alu.sub.flags
; Source: gb-ctr, "CP r" and "CP (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand CP, $13, $94, 0
    with_each_operand CP, $C5, $C5, 1
    jp Done
