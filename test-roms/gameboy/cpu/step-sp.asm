; INC SP and DEC SP count in 16 bits
; Wrong: INC SP or DEC SP gives the wrong result
; Milestone: cpu
; Needs: cpu/store-sp
; Rules: alu.inc16.flags
; Source: gb-ctr, "INC rr" and "DEC rr"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

Main:
    ld sp, $C0FF
    inc sp
    expect_sp $C100, "INC SP from $C0FF"
    ld sp, $C100
    dec sp
    expect_sp $C0FF, "DEC SP from $C100"
    jp Done
