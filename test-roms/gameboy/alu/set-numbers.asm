; SET sets the bit that it names
; Wrong: SET does not set the bit that it names
; Milestone: cpu
; Needs: alu/bit
; Rules: alu.bit.flags
; Source: gb-ctr, "SET b, r"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    set_each_bit A
    jp Done
