; DIV keeps time through long instructions
; Wrong: DIV runs slow during long instructions; what is left over at each step may be dropped
; Milestone: timing
; Needs: timer/div-wraps
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"

Main:
    ld hl, rDIV
    ld b, [hl]
    ; However many M-cycles CALL and RET take, 2048 of each take a multiple of 32 steps.
    ds 3 * 2048, $CD, LOW(Return), HIGH(Return)
    ld a, [hl]
    sub b
    add 16
    and 31
    expect_between 15, 18, "16 plus the steps gained in 2048 calls"
    jp Done

Return:
    ret
