; A branch reaches from 128 bytes back to 127 on, across pages
; Wrong: A long branch, or one to another page, lands in the wrong place
; Stuck: A long branch, or one to another page, lands in the wrong place
; Milestone: cpu
; Needs: instructions/*
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

Main:
    ldx #0
    clc
    jmp Forward

; Each target is in a run of INX, so that the count shows a near miss.
SECTION "Forward", PRG[$F0C0]
Forward:
    bcc @ + 2 + 127
    ds 127 + 4, $E8
    txa
    expect_count 4, "the number of `INX` run, of four from the target of a branch of +127,"
    ldx #0
    jmp Backward

SECTION "Backward", PRG[$F2C0]
    ds 8, $E8
    txa
    expect_count 4, "the number of `INX` run, of four from the target of a branch of -128,"
    jmp Done
    ds $F2C4 + 126 - @, $EA
Backward:
    bcc @ + 2 - 128
    jmp Done
