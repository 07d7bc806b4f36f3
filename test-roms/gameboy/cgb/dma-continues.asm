; A second VRAM DMA goes on where the first ended
; Wrong: A second VRAM DMA does not go on where the first ended
; Milestone: cgb
; Needs: cgb/general-dma-length
; Rules: cgb.hdma.addresses
; Source: SameSuite, dma/gbc_dma_cont
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    aim $C100, $8100
    put rHDMA5, 0
    put rHDMA5, 0
    expect_copied $8110, $10
    jp Done
