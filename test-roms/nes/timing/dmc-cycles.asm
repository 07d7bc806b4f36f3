; Each byte of a sample takes about four cycles from the CPU
; Wrong: Fetching a byte of a sample does not take about four cycles from the CPU
; Milestone: timing
; Needs: timing/frame apu/dmc-loop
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
    keep_count $10
    sample $4F, 1
    lap
    less_count $10
    expect_word_between $10, 69 * 3 - 12, 69 * 4 + 16, "the number of cycles lost to 69 bytes in a frame"
    jmp Done
