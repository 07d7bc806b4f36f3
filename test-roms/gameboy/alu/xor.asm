; XOR clears N, H and C
; Wrong: XOR n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.logic.flags
; Source: gb-ctr, "XOR n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant XOR, $F0, $0F, 1
    with_constant XOR, $00, $00, 1
    with_constant XOR, $5A, $5A, 1
    with_constant XOR, $50, $1A, 1
    with_constant XOR, $FF, $80, 0
    with_constant XOR, $CC, $AA, 0
    jp Done
