; AND sets H and clears N and C
; Wrong: AND n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.logic.flags
; Source: gb-ctr, "AND n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant AND, $F0, $0F, 1
    with_constant AND, $00, $00, 1
    with_constant AND, $5A, $5A, 1
    with_constant AND, $50, $1A, 1
    with_constant AND, $FF, $80, 0
    with_constant AND, $CC, $AA, 0
    jp Done
