; ADD works alike on every register and on [HL]
; Wrong: ADD of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/add
; Rules: alu.add.flags
; Source: gb-ctr, "ADD r" and "ADD (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_each_operand ADD, $88, $78, 0
    with_each_operand ADD, $12, $34, 1
    jp Done
