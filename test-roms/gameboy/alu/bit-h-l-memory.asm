; BIT works on each bit of H, L and [HL]
; Wrong: BIT goes wrong on H, L or [HL]
; Milestone: cpu
; Needs: alu/bit-numbers
; Rules: alu.bit.flags
; Source: gb-ctr, "BIT b, r" and "BIT b, (HL)"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    bit_each_bit H
    bit_each_bit L
    bit_each_bit [HL]
    jp Done
