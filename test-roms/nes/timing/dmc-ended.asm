; A sample that has ended takes no more cycles from the CPU
; Wrong: The DMC goes on taking cycles from the CPU after its sample has ended
; Milestone: timing
; Needs: timing/frame apu/dmc-ends
; Rules: nes.dma.dmc
; Source: NESdev wiki, "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/apu.inc"

MACRO lap
    at_nmi
    lda PPUSTATUS
    cycles_until_nmi
ENDM

Main:
    lap
    sample $0F, 1
    lda Count :: clc :: adc #100 :: sta $10
    lda Count + 1 :: adc #0 :: sta $11
    delay 20000
    lap
    less_count $10
    expect_word_between $10, 100 - 12, 100 + 12, "100 more than the cycles lost in a later frame"
    jmp Done
