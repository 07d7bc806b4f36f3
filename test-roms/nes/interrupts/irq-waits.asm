; An IRQ that was held back is taken once I is cleared (the frame counter's)
; Wrong: An IRQ that is requested while I is set is lost, and does not wait for `CLI`
; Milestone: sound
; Needs: interrupts/irq-masked
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .irq
    store FRAME_COUNTER, 0
    delay 80000
    lda #1
    cli
    nop :: nop :: nop
    lda #0
.irq
    expect_count 1, "the number of IRQs just after `CLI`"
    jmp Done
