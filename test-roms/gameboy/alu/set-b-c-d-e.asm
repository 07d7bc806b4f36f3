; SET works on each bit of B, C, D and E
; Wrong: SET goes wrong on B, C, D or E
; Milestone: cpu
; Needs: alu/set-numbers
; Rules: alu.bit.flags
; Source: gb-ctr, "SET b, r"

INCLUDE "include/check.inc"
INCLUDE "include/bits.inc"

Main:
    set_each_bit B
    set_each_bit C
    set_each_bit D
    set_each_bit E
    jp Done
