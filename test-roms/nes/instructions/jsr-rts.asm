; RTS returns to the instruction after the JSR
; Wrong: `JSR` and `RTS` do not return to the instruction after the call
; Stuck: `JSR` and `RTS` do not return to the instruction after the call
; Milestone: cpu
; Needs: instructions/inx instructions/txa
; Rules: 6502.jsr
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

Main:
    ldx #0
    jsr Outer
    inx
    txa
    expect_count 4, "the number of `INX` run, of four around two nested calls,"
    jmp Done

Outer:
    jsr Inner
    inx
    rts

SECTION "Another page", PRG[$F0FE]
Inner:
    inx
    inx
    rts
