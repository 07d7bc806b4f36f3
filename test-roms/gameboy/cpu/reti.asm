; RETI pops an address and goes there
; Wrong: RETI does not pop an address and go there
; Stuck: RETI does not go to the address on the stack
; Milestone: cpu
; Needs: cpu/store-sp
; Rules: interrupt.reti cpu.jump
; Source: gb-ctr, "RETI"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

Main:
    ld hl, .target
    push hl
    ld a, 0
    reti
    inc a
.target
    inc a
    expect_count 1, "the number of INC A instructions run after RETI"
    expect_sp STACK_TOP, "SP afterwards"
    jp Done
