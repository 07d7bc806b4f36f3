; LD HL,SP+e takes H and C from the low bytes and clears Z and N
; Wrong: LD HL,SP+e gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits cpu/store-sp
; Rules: alu.sp-offset.flags
; Source: gb-ctr, "LD HL, SP+e"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

; offset SP, OFFSET, FLAGS: every flag starts as the opposite of what it should become.
MACRO offset
    set_af 0, ALL_FLAGS ^ (\3)
    ld sp, \1
    ld hl, sp + \2
    expect_word hl, (\1 + \2) & $FFFF, "HL with SP = \1, e = \2"
    ld sp, STACK_TOP
    expect_flags \3, "LD HL,SP+e with SP = \1, e = \2"
ENDM

Main:
    offset $000F, 1, FLAG_H
    offset $00F0, 16, FLAG_C
    offset $FFFF, 1, FLAG_H | FLAG_C
    offset $1000, -1, 0
    offset $0001, -1, FLAG_H | FLAG_C
    offset $0000, -128, 0
    offset $C07F, 127, FLAG_H
    offset $0F00, 0, 0
    offset $C0F7, 8, 0
    offset $C008, -8, FLAG_H | FLAG_C
    ld hl, sp + 5
    expect_sp STACK_TOP, "SP after LD HL,SP+5"
    jp Done
