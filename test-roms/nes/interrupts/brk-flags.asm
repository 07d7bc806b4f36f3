; BRK pushes P with bits 4 and 5 set, and then sets I
; Wrong: `BRK` does not push P with bits 4 and 5 set, and then set I
; Milestone: interrupts
; Needs: interrupts/brk-vector interrupts/quiet
; Rules: 6502.flags.break 6502.interrupt.sequence
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    store_word IrqHandler, .irq
    set_flags $C9
    brk
    nop
.irq
    php
    expect_pushed $CD, "in the handler"
    pla
    expect $F9, "the P pushed by `BRK` with P = $C9"
    jmp Done
