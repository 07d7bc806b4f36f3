; A push writes to $0100 + S and then lowers S
; Wrong: A push does not write to $0100 + S and then lower S
; Milestone: cpu
; Needs: cpu/tsx instructions/*
; Rules: 6502.stack
; Source: 64doc, "Instructions accessing the stack"

INCLUDE "include/check.inc"

Main:
    store $0180, 0
    ldx #$80 :: txs
    lda #$5A :: pha
    lda $0180
    expect $5A, "$0180 after `PHA` of $5A with S = $80"
    tsx :: txa
    expect $7F, "S after it"
    jmp Done
