; BIT works on each bit of B, C, D and E
; Wrong: BIT goes wrong on B, C, D or E
; Milestone: cpu
; Needs: alu/bit-numbers
; Rules: alu.bit.flags
; Source: gb-ctr, "BIT b, r"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    bit_each_bit B
    bit_each_bit C
    bit_each_bit D
    bit_each_bit E
    jp Done
