; RES works on each bit of B, C, D and E
; Wrong: RES goes wrong on B, C, D or E
; Milestone: cpu
; Needs: alu/res-numbers
; Rules: alu.bit.flags
; Source: gb-ctr, "RES b, r"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    res_each_bit B
    res_each_bit C
    res_each_bit D
    res_each_bit E
    jp Done
