; RET pops an address and goes there
; Wrong: RET does not pop an address and go there
; Stuck: RET does not go to the address on the stack
; Milestone: cpu
; Needs: start/push-pop start/jump
; Rules: cpu.jump cpu.stack.order
; Source: gb-ctr, "RET"

INCLUDE "include/check.inc"

Main:
    ld de, $1234
    push de
    ld hl, .target
    push hl
    ld a, 0
    ret
    inc a
.target
    inc a
    inc a
    expect_count 2, "the number of INC A instructions run after RET"
    pop de
    expect_word de, $1234, "the next word on the stack"
    jp Done
