; LD SP,HL copies HL
; Wrong: LD SP,HL does not copy HL
; Milestone: cpu
; Needs: cpu/store-sp
; Rules: cpu.load
; Source: gb-ctr, "LD SP, HL"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

Main:
    ld hl, $D1A2
    ld sp, hl
    expect_word hl, $D1A2, "HL afterwards"
    expect_sp $D1A2, "SP"
    jp Done
