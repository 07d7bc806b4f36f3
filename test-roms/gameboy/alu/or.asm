; OR clears N, H and C
; Wrong: OR n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.logic.flags
; Source: gb-ctr, "OR n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant OR, $F0, $0F, 1
    with_constant OR, $00, $00, 1
    with_constant OR, $5A, $5A, 1
    with_constant OR, $50, $1A, 1
    with_constant OR, $FF, $80, 0
    with_constant OR, $CC, $AA, 0
    jp Done
