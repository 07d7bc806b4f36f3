; Taking an IRQ takes seven cycles
; Wrong: Taking an IRQ does not take seven cycles
; Milestone: timing
; Needs: timing/frame interrupts/irq-level cycles/brk-rti cycles/stack
; Rules: 6502.interrupt.sequence
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/apu.inc"

; lap: the cycles left in a frame after clearing I 40 times.
MACRO lap
    at_nmi
    ldx #40
:   cli :: nop :: nop :: sei
    dex
    bne :-
    lda PPUSTATUS
    cycles_until_nmi
ENDM

Main:
    store_word IrqHandler, Mask
    lap
    keep_count $10
    raise_frame_irq
    lap
    less_count $10
    expect_word_between $10, 1060, 1100, "the number of cycles of 40 IRQs, each with 20 in its handler,"
    jmp Done

Mask:
    pla :: ora #FLAG_I :: pha
    rti
