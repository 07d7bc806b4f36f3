; RES clears the bit that it names
; Wrong: RES does not clear the bit that it names
; Milestone: cpu
; Needs: alu/bit
; Rules: alu.bit.flags
; Source: gb-ctr, "RES b, r"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    res_each_bit A
    jp Done
