; RR works alike on every register and on [HL]
; Wrong: RR of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "RR r" and "RR (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes RR, $6A, ALL_FLAGS, $B5, 0
    on_each_operand changes RR, $01, 0, $00, FLAG_Z | FLAG_C
    jp Done
