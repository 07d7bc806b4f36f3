; SBC counts the borrow in towards H and C
; Wrong: SBC n gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.sbc.half-carry
; Source: gb-ctr, "SBC n"

INCLUDE "include/check.inc"
INCLUDE "include/arithmetic.inc"

Main:
    with_constant SBC, $10, $00, 1
    with_constant SBC, $1F, $0F, 1
    with_constant SBC, $00, $FF, 1
    with_constant SBC, $10, $00, 0
    with_constant SBC, $00, $00, 1
    with_constant SBC, $42, $42, 1
    with_constant SBC, $42, $42, 0
    with_constant SBC, $42, $41, 1
    with_constant SBC, $FF, $FF, 1
    with_constant SBC, $01, $00, 1
    with_constant SBC, $80, $7F, 1
    with_constant SBC, $0F, $10, 0
    jp Done
