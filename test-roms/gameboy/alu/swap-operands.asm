; SWAP works alike on every register and on [HL]
; Wrong: SWAP of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "SWAP r" and "SWAP (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes SWAP, $A7, ALL_FLAGS, $7A, 0
    on_each_operand changes SWAP, $00, 0, $00, FLAG_Z
    jp Done
