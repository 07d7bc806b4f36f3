; RTS goes to one more than the address that it pulls
; Wrong: `RTS` does not go to one more than the address that it pulls, which breaks jump tables
; Stuck: `RTS` does not go to one more than the address that it pulls, which breaks jump tables
; Milestone: cpu
; Needs: cpu/jsr-address
; Rules: 6502.jsr
; Source: 64doc, "Instructions accessing the stack"

INCLUDE "include/check.inc"

Main:
    ldx #0
    lda #$F0 :: pha :: lda #$FF :: pha
    rts

SECTION "Landing", PRG[$F0FC]
    REPT 8
        inx
    ENDR
    txa
    expect_count 4, "the number of `INX` run up to $F103, after `RTS` pulled $F0FF,"
    meaning 5, "it went to $F0FF itself"
    jmp Done
