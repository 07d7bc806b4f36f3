; An IRQ comes again until its source is acknowledged (the frame counter's)
; Wrong: An IRQ that has not been acknowledged does not come again
; Milestone: sound
; Needs: interrupts/irq-pushes interrupts/irq-waits
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .first
    store FRAME_COUNTER, 0
    delay 80000
    cli
    jmp @
.first
    store_word IrqHandler, .second
    lda #2
    cli
    nop :: nop :: nop
    lda #1
.second
    expect_count 2, "the number of IRQs after two `CLI`"
    jmp Done
