; LD [nn],SP stores SP, low byte first
; Wrong: LD [nn],SP does not store SP, low byte first
; Milestone: cpu
; Rules: cpu.load
; Source: gb-ctr, "LD (nn), SP"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

Main:
    ld sp, $D1A2
    expect_sp $D1A2, "the word stored with SP = $D1A2"
    meaning $A2D1, "the bytes are the wrong way round"
    jp Done
