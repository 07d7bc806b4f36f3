; JSR pushes the address of its own last byte, high byte first
; Wrong: `JSR` does not push the address of its own last byte, high byte first
; Milestone: cpu
; Needs: instructions/*
; Rules: 6502.jsr
; Source: 64doc, "Instructions accessing the stack"

INCLUDE "include/check.inc"

Main:
    jmp Call

SECTION "Call", PRG[$F0FD]
Call:
    jsr .called
    nop
.called
    pla
    expect $FF, "the top of the stack after a `JSR` at $F0FD"
    meaning $00, "that of the next instruction"
    meaning $F0, "the high byte"
    pla
    expect $F0, "the byte beneath it"
    jmp Done
