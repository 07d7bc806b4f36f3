; AND works alike on every register and on [HL]
; Wrong: AND of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/and
; Rules: alu.logic.flags
; Source: gb-ctr, "AND r" and "AND (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand AND, $CC, $AA, 1
    with_each_operand AND, $35, $CA, 1
    jp Done
