; SUB works alike on every register and on [HL]
; Wrong: SUB of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/sub
; Rules: alu.sub.flags
; Source: gb-ctr, "SUB r" and "SUB (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand SUB, $13, $94, 0
    with_each_operand SUB, $C5, $C5, 1
    jp Done
