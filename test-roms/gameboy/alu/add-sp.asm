; ADD SP,e takes H and C from the low bytes and clears Z and N
; Wrong: ADD SP,e gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits cpu/store-sp
; Rules: alu.sp-offset.flags
; Source: gb-ctr, "ADD SP, e"

INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

; offset SP, OFFSET, FLAGS: every flag starts as the opposite of what it should become.
MACRO offset
    set_af 0, ALL_FLAGS ^ (\3)
    ld sp, \1
    add sp, \2
    expect_sp LOW(\1 + \2) | HIGH(\1 + \2) << 8, "SP after ADD SP,\2 with SP = \1"
    ld sp, STACK_TOP
    expect_flags \3, "ADD SP,\2 with SP = \1"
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
    jp Done
