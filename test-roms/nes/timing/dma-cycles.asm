; OAM DMA takes 513 or 514 cycles
; Wrong: OAM DMA does not take 513 or 514 cycles
; Milestone: timing
; Needs: dma/stall timing/frame
; Rules: nes.dma.oam
; Source: NESdev wiki, "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"

; lap ADDRESS: the cycles left in a frame after 20 writes there.
MACRO lap
    at_nmi
    lda PPUSTATUS
    lda #2
    REPT 20
        sta \1
    ENDR
    cycles_until_nmi
ENDM

Main:
    lap $0300
    keep_count $10
    lap OAMDMA
    less_count $10
    expect_word_between $10, 10260 - 12, 10280 + 12, "the number of cycles of 20 copies"
    jmp Done
