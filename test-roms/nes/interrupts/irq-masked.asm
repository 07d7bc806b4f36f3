; The I flag holds an IRQ back until it is cleared (the frame counter's)
; Wrong: An IRQ is not held back while I is set, and taken once it is clear
; Milestone: sound
; Needs: apu/frame-irq-taken
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .irq
    store $10, 0
    raise_frame_irq
    inc $10
    cli
    nop :: nop :: nop
    inc $10
.irq
    lda $10
    expect_count 1, "the stage at which the IRQ came"
    meaning 0, "while I was set"
    meaning 2, "never: it was lost while I was set"
    jmp Done
