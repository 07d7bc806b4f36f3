; A pull raises S and then reads $0100 + S
; Wrong: A pull does not raise S and then read $0100 + S
; Milestone: cpu
; Needs: cpu/push-address
; Rules: 6502.stack
; Source: 64doc, "Instructions accessing the stack"

INCLUDE "include/check.inc"

Main:
    store $0180, $11
    store $0181, $22
    ldx #$80 :: txs
    pla
    expect $22, "A after `PLA` with S = $80 and $22 at $0181"
    tsx :: txa
    expect $81, "S after it"
    jmp Done
