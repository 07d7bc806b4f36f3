; An IRQ pushes PC and P, with B clear, and sets I (the frame counter's)
; Wrong: An IRQ does not push PC and P, with B clear, and then set I
; Stuck: An IRQ does not set I, so it interrupts its own handler for ever
; Milestone: sound
; Needs: apu/frame-irq-taken
; Rules: 6502.interrupt.sequence 6502.flags.break
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .irq
    store FRAME_COUNTER, 0
    lda #$C9 :: pha
    jmp Unmask
.irq
    php :: pla
    expect_set FLAG_I, "I in the handler"
    pla
    expect $E9, "the P pushed after `PLP` of $C9"
    pla
    expect_either $34, $37, "the low byte pushed in a loop at $F234 and $F237"
    pla
    expect $F2, "the high byte"
    jmp Done

SECTION "Loop", PRG[$F233]
Unmask:
    plp
:   jmp :+
:   jmp :--
