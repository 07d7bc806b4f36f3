; An NMI that falls within OAM DMA is taken after it
; Wrong: An NMI that falls within OAM DMA is lost
; Milestone: timing
; Needs: dma/stall
; Rules: nes.dma.oam 6502.interrupt.nmi-edge
; Source: NESdev wiki, "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/counter.inc"

Main:
    store_word NmiHandler, CountOne
    store Counted, 0
    wait_vblank
    store PPUCTRL, $80
    ldx #70 ; for a frame and a fifth
:   store OAMDMA, 2
    dex
    bne :-
    store PPUCTRL, 0
    lda Counted
    expect_count 1, "the number of NMIs during 70 copies"
    jmp Done
