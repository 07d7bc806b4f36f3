; Writing HDMA5 with bit 7 clear copies to video RAM at once
; Wrong: Writing HDMA5 with bit 7 clear does not copy to video RAM
; Milestone: cgb
; Needs: memory/video-ram
; Rules: cgb.hdma.general
; Source: Pan Docs, "Bit 7 = 0 - General-Purpose DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    aim $C100, $8100
    put rHDMA5, 1
    expect_copied $8100, 0
    expect_copied $8105, 5
    jp Done
