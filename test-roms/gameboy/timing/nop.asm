; NOP takes as long as the other one-cycle instructions
; Wrong: NOP does not take as long as the other one-cycle instructions
; Milestone: timing
; Priority: high
; Rules: cpu.timing.cycles
; Source: gb-ctr, "NOP"

INCLUDE "include/check.inc"

; Whatever DIV's rate, NOP should agree with INC B or with SCF.
; lasts OPCODE: leaves in A the steps of DIV during 1024 of them.
MACRO lasts
    ld c, [hl]
    ds 1024, \1
    ld a, [hl]
    sub c
ENDM

Main:
    ld hl, rDIV
    lasts $04 ; INC B
    ld d, a
    lasts $37 ; SCF
    ld e, a
    lasts $00
    ld c, a
    sub d
    add 3
    cp 7
    jr c, .report
    ld a, c
    sub e
    add 3
.report
    expect_between 0, 6, "3 plus the steps of DIV by which 1024 NOPs outlast 1024 SCFs"
    jp Done
