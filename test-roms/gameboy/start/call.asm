; CALL pushes the address of the next instruction and jumps
; Wrong: CALL does not push the address of the next instruction and jump
; Stuck: CALL does not reach its routine
; Milestone: cpu
; Needs: start/push-pop start/jump
; Rules: cpu.jump cpu.stack.order
; Source: gb-ctr, "CALL nn"

INCLUDE "include/check.inc"

Main:
    ld de, $1234
    push de
    call .routine
.next
    jp Done
.routine
    pop hl
    pop de
    expect_word hl, .next, "the address pushed"
    meaning .next - 3, "that is the address of the CALL itself"
    meaning .next - 2, "that is the address of its operand"
    expect_word de, $1234, "the word under it"
    jp Done
