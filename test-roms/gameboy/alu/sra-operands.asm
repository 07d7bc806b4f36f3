; SRA works alike on every register and on [HL]
; Wrong: SRA of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "SRA r" and "SRA (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes SRA, $A6, ALL_FLAGS, $D3, 0
    on_each_operand changes SRA, $01, 0, $00, FLAG_Z | FLAG_C
    jp Done
