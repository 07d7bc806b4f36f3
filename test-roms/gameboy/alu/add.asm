; ADD carries out of bits 3 and 7
; Wrong: ADD n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.add.flags
; Source: gb-ctr, "ADD n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant ADD, $0F, $01, 1
    with_constant ADD, $F0, $10, 1
    with_constant ADD, $77, $88, 1
    with_constant ADD, $07, $01, 0
    with_constant ADD, $08, $08, 0
    with_constant ADD, $00, $00, 1
    with_constant ADD, $FF, $FF, 0
    with_constant ADD, $80, $80, 0
    with_constant ADD, $FE, $01, 0
    with_constant ADD, $FF, $01, 0
    jp Done
