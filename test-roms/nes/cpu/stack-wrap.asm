; S wraps within page 1
; Wrong: The stack does not wrap within $0100-$01FF
; Stuck: The stack does not wrap within $0100-$01FF
; Milestone: cpu
; Needs: cpu/pull-address cpu/rts-address
; Rules: 6502.stack
; Source: 64doc, "Instructions accessing the stack"

INCLUDE "include/check.inc"

Main:
    store $01FF, 0
    ldx #0 :: txs
    lda #$5A :: pha :: lda #$A5 :: pha
    lda $01FF
    expect $A5, "$01FF after two pushes from S = 0"
    store $0200, 0
    store $0100, $3C
    ldx #$FF :: txs
    pla
    expect $3C, "A after `PLA` with S = $FF and $3C at $0100"
    ldx #0 :: txs
    jsr Wrapped
.returned
    tsx :: txa
    expect 0, "S after a call and return from S = 0"
    jmp Done

Wrapped:
    lda $01FF
    expect LOW(Main.returned - 1), "$01FF after `JSR` with S = 0"
    rts
