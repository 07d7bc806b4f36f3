; A conditional CALL pushes and jumps only if its condition holds
; Wrong: A conditional CALL takes the wrong way, returns to the wrong place or moves SP wrongly
; Stuck: A conditional CALL goes or returns to the wrong place
; Milestone: cpu
; Needs: cpu/flag-bits cpu/store-sp
; Rules: cpu.jump
; Source: gb-ctr, "CALL cc, nn"

INCLUDE "include/check.inc"
INCLUDE "include/conditions.inc"
INCLUDE "include/stack.inc"

; goes CALL, CONDITION, FLAGS, TAKEN
MACRO goes
    ld sp, STACK_TOP
    set_af 0, \3
    \1 \2, Routine
    expect_count \4, "the number of calls made by \1 \2 with F = \3"
    expect_sp STACK_TOP, "SP after \1 \2 with F = \3"
ENDM

Main:
    on_each_condition goes CALL
    jp Done

; If an untaken CALL does not skip this address, it runs as two INC A.
SECTION "Routine", ROM0[$3C3C]
Routine:
    inc a
    ret
