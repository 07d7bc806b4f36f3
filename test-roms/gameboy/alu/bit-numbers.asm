; BIT tests the bit that it names
; Wrong: BIT does not test the bit that it names
; Milestone: cpu
; Needs: alu/bit
; Rules: alu.bit.flags
; Source: gb-ctr, "BIT b, r"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    bit_each_bit A
    jp Done
