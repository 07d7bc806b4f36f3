; RRC works alike on every register and on [HL]
; Wrong: RRC of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "RRC r" and "RRC (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes RRC, $65, FLAG_Z | FLAG_N | FLAG_H, $B2, FLAG_C
    on_each_operand changes RRC, $00, FLAG_C, $00, FLAG_Z
    jp Done
