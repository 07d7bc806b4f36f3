; BRK pushes its own address plus two
; Wrong: `BRK` does not push its own address plus two
; Milestone: interrupts
; Needs: interrupts/brk-vector
; Rules: 6502.interrupt.sequence
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"

Main:
    store_word IrqHandler, .irq
    jmp Break
.irq
    pla
    pla
    expect $01, "the low byte pushed by a `BRK` at $F1FF"
    meaning $00, "its address plus one"
    pla
    expect $F2, "the high byte"
    jmp Done

SECTION "Break", PRG[$F1FF]
Break:
    brk
    nop
