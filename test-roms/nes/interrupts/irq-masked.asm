; The I flag holds an IRQ back (the frame counter's)
; Wrong: An IRQ is taken though I is set
; Milestone: sound
; Needs: apu/frame-irq-taken
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .irq
    store FRAME_COUNTER, 0
    delay 80000
    lda #0
    jmp .report
.irq
    lda #1
.report
    expect_count 0, "the number of IRQs with I set"
    jmp Done
