; BRK goes through $FFFE, whatever I holds
; Wrong: `BRK` does not go through the vector at $FFFE while I is set
; Stuck: `BRK` stops the emulator or derails the program
; Milestone: interrupts
; Needs: instructions/*
; Rules: 6502.interrupt.sequence
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    store_word IrqHandler, .irq
    brk
    nop
    lda #0
    jmp .report
.nmi
    lda #$FA
    jmp .report
.irq
    lda #$FE
.report
    expect $FE, "the low byte of the vector taken"
    meaning 0, "`BRK` did nothing"
    jmp Done
