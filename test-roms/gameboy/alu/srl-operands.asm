; SRL works alike on every register and on [HL]
; Wrong: SRL of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "SRL r" and "SRL (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes SRL, $A6, ALL_FLAGS, $53, 0
    on_each_operand changes SRL, $01, 0, $00, FLAG_Z | FLAG_C
    jp Done
