; CP sets the flags as SUB does, and keeps A
; Wrong: CP n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.sub.flags
; Source: gb-ctr, "CP n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant CP, $10, $01, 1
    with_constant CP, $00, $10, 0
    with_constant CP, $42, $42, 1
    with_constant CP, $00, $01, 0
    with_constant CP, $18, $01, 1
    with_constant CP, $3E, $0F, 0
    with_constant CP, $80, $7F, 1
    with_constant CP, $7F, $80, 0
    with_constant CP, $FF, $00, 1
    with_constant CP, $00, $FF, 0
    with_constant CP, $1F, $0F, 0
    jp Done
