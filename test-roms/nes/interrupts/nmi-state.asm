; An NMI sets I, and keeps the other flags and the registers
; Wrong: An NMI does not just set I
; Milestone: interrupts
; Needs: interrupts/nmi-unmaskable interrupts/quiet
; Rules: 6502.interrupt.sequence
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    store_word NmiHandler, .nmi
    lda PPUSTATUS
    store PPUCTRL, $80
    lda #$C9 :: pha :: lda #$12 :: ldx #$34 :: ldy #$56 :: plp
    jmp @
.nmi
    php
    expect $12, "A in the handler"
    expect_pushed $CD, "in the handler"
    txa
    expect $34, "X in the handler"
    tya
    expect $56, "Y in the handler"
    jmp Done
