; JSR pushes the address of its own last byte, and the stack wraps in page 1
; Wrong: The stack holds wrong bytes after a call, or after pushes that wrap
; Milestone: cpu
; Needs: cpu/stack-wrap
; Rules: 6502.jsr 6502.stack
; Source: 64doc, "Instructions accessing the stack"

INCLUDE "include/check.inc"

Main:
    jsr .called
.called
    pla
    expect LOW(.called - 1), "the low byte that `JSR` pushed"
    pla
    expect HIGH(.called - 1), "the high byte that `JSR` pushed"

    ldx #0
    txs
    lda #$5A
    pha
    lda #$A5
    pha
    lda $0100
    expect $5A, "$0100 after a push with S = 0"
    lda $01FF
    expect $A5, "$01FF after the next push"
    tsx
    txa
    expect $FE, "S after both"
    jmp Done
