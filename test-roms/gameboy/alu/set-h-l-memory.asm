; SET works on each bit of H, L and [HL]
; Wrong: SET goes wrong on H, L or [HL]
; Milestone: cpu
; Needs: alu/set-numbers
; Rules: alu.bit.flags
; Source: gb-ctr, "SET b, r" and "SET b, (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    set_each_bit H
    set_each_bit L
    set_each_bit [HL]
    jp Done
