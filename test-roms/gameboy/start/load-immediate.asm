; LD r,n and LD rr,nn load their constants
; Wrong: A constant loaded into a register is not what LD A,r then reads from it
; Milestone: cpu
; Rules: cpu.load
; Source: gb-ctr, "LD r, n" and "LD rr, nn"

INCLUDE "include/check.inc"

Main:
    ld b, $11
    ld c, $92
    ld d, $33
    ld e, $B4
    ld h, $55
    ld l, $D6
    ld a, $F7
    expect $F7, "A after LD A,$F7"
    expect_word bc, $1192, "BC after LD B,$11 and LD C,$92"
    expect_word de, $33B4, "DE after LD D,$33 and LD E,$B4"
    expect_word hl, $55D6, "HL after LD H,$55 and LD L,$D6"
    ld bc, $8192
    ld de, $A3B4
    ld hl, $C5D6
    expect_word bc, $8192, "BC after LD BC,$8192"
    expect_word de, $A3B4, "DE after LD DE,$A3B4"
    expect_word hl, $C5D6, "HL after LD HL,$C5D6"
    jp Done
