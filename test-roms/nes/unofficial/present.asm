; Unofficial opcodes do something
; Wrong: Unofficial opcodes, such as `LAX`, are missing
; Stuck: Unofficial opcodes, such as `LAX`, are missing
; Milestone: quirks
; Priority: high
; Needs: instructions/*
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"

Main:
    store $18, $62 ; the operand is also CLC, in case the opcode is skipped
    lda #0
    lax $18
    expect $62, "A after `LAX` of $62"
    jmp Done
