; RL works alike on every register and on [HL]
; Wrong: RL of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "RL r" and "RL (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes RL, $56, ALL_FLAGS, $AD, 0
    on_each_operand changes RL, $80, 0, $00, FLAG_Z | FLAG_C
    jp Done
