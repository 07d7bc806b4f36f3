; An IRQ that is acknowledged while I is set never comes (the frame counter's)
; Wrong: An IRQ is taken though its source was acknowledged while I was set
; Milestone: sound
; Needs: interrupts/irq-masked apu/frame-flag-read
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .irq
    store FRAME_COUNTER, 0
    delay 80000
    lda $4015
    lda #1
    cli
    nop :: nop :: nop
    lda #0
.irq
    expect_count 0, "the number of IRQs after `LDA $4015` and `CLI`"
    jmp Done
