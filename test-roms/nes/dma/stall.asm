; OAM DMA halts the CPU for 513 cycles, while the PPU runs on
; Wrong: OAM DMA does not halt the CPU for about 513 cycles
; Milestone: timing
; Priority: high
; Needs: ppu/frame-length
; Rules: nes.dma.oam
; Source: NESdev wiki, "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/counter.inc"

; lap ADDRESS: the hundreds of cycles left in a frame after 20 writes there.
MACRO lap
    at_nmi
    store_word NmiHandler, CountOne
    store Counted, 0
    lda #2
    REPT 20
        sta \1
    ENDR
    hundreds_until Counted, $FF, 1
ENDM

Main:
    lap $0300
    keep_count $10
    lap OAMDMA
    less_count $10
    expect_word_between $10, 96, 109, "the length of 20 copies, in hundreds of cycles,"
    jmp Done
