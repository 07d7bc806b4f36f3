; SUB borrows at bits 4 and 8
; Wrong: SUB n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.sub.flags
; Source: gb-ctr, "SUB n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant SUB, $10, $01, 1
    with_constant SUB, $00, $10, 0
    with_constant SUB, $42, $42, 1
    with_constant SUB, $00, $01, 0
    with_constant SUB, $18, $01, 1
    with_constant SUB, $3E, $0F, 0
    with_constant SUB, $80, $7F, 1
    with_constant SUB, $7F, $80, 0
    with_constant SUB, $FF, $00, 1
    with_constant SUB, $00, $FF, 0
    with_constant SUB, $1F, $0F, 0
    jp Done
