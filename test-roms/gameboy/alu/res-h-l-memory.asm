; RES works on each bit of H, L and [HL]
; Wrong: RES goes wrong on H, L or [HL]
; Milestone: cpu
; Needs: alu/res-numbers
; Rules: alu.bit.flags
; Source: gb-ctr, "RES b, r" and "RES b, (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    res_each_bit H
    res_each_bit L
    res_each_bit [HL]
    jp Done
