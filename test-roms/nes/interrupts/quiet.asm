; No IRQ comes while every source is off
; Wrong: An IRQ comes though $4017 is $40 and every other source is off
; Milestone: interrupts
; Needs: cpu/cli instructions/*
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "IRQ"

INCLUDE "include/check.inc"

Main:
    store_word IrqHandler, .irq
    cli
    delay 45000
    lda #0
    jmp .report
.irq
    lda #1
.report
    expect_count 0, "the number of IRQs after `CLI`"
    jmp Done
