; VRAM DMA copies 16 bytes more than 16 times HDMA5
; Wrong: VRAM DMA does not copy (HDMA5 + 1) x 16 bytes
; Milestone: cgb
; Needs: cgb/general-dma
; Rules: cgb.hdma.general
; Source: Pan Docs, "FF55 - HDMA5"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    aim $C100, $8100
    put rHDMA5, 2
    expect_copied $812F, $2F
    expect_untouched $8130
    store $C8FF, $5A
    store $8900, UNTOUCHED_BYTE
    aim $C100, $8100
    put rHDMA5, $7F
    ld a, [$88FF]
    expect $5A, "the last byte of 128 blocks"
    expect_untouched $8900
    jp Done
