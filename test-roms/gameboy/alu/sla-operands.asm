; SLA works alike on every register and on [HL]
; Wrong: SLA of a register or of [HL] gives the wrong result or flags
; Milestone: cpu
; Needs: alu/shifts
; Rules: alu.shift.flags
; Source: gb-ctr, "SLA r" and "SLA (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_operand changes SLA, $57, ALL_FLAGS, $AE, 0
    on_each_operand changes SLA, $80, 0, $00, FLAG_Z | FLAG_C
    jp Done
