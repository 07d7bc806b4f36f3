; A conditional RET pops only if its condition holds
; Wrong: A conditional RET takes the wrong way or moves SP wrongly
; Stuck: A conditional RET goes to the wrong place
; Milestone: cpu
; Needs: cpu/flag-bits cpu/store-sp
; Rules: cpu.jump
; Source: gb-ctr, "RET cc"

INCLUDE "include/check.inc"
INCLUDE "include/conditions.inc"
INCLUDE "include/stack.inc"

; goes RET, CONDITION, FLAGS, TAKEN
MACRO goes
    ld sp, STACK_TOP
    ld hl, .returned\@
    push hl
    set_af 1, \3
    \1 \2
    dec a
.returned\@
    expect_count \4, "the number of returns made by \1 \2 with F = \3"
    expect_sp STACK_TOP - 2 + 2 * \4, "SP after \1 \2 with F = \3"
ENDM

Main:
    on_each_condition goes RET
    jp Done
