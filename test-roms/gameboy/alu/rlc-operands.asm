; RLC works alike on every register and on [HL]
; Wrong: RLC of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "RLC r" and "RLC (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes RLC, $A6, FLAG_Z | FLAG_N | FLAG_H, $4D, FLAG_C
    on_each_operand changes RLC, $00, FLAG_C, $00, FLAG_Z
    jp Done
