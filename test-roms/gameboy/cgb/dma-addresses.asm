; VRAM DMA ignores the low four bits of its addresses, and the top three of its destination
; Wrong: VRAM DMA does not ignore the low four bits of its addresses, and the top three of its destination
; Milestone: cgb
; Needs: cgb/general-dma
; Rules: cgb.hdma.addresses
; Source: Pan Docs, "FF51-FF52 - HDMA1, HDMA2" and "FF53-FF54 - HDMA3, HDMA4"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    aim $C11F, $012F
    put rHDMA5, 0
    expect_copied $8120, $10
    aim $C120, $F130
    put rHDMA5, 0
    expect_copied $9130, $20
    jp Done
