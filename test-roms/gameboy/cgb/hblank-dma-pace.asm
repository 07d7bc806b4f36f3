; HBlank DMA copies one block in each HBlank, and none in VBlank
; Wrong: HBlank DMA does not copy one block in each HBlank, and none in VBlank
; Milestone: cgb
; Needs: cgb/hblank-dma
; Rules: cgb.hdma.hblank
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    start_in_line 141, 8
    wait_line 150
    expect_copied $812F, $2F
    expect_untouched $8130
    wait_line 20
    wait_line 145
    expect_copied $817F, $7F
    jp Done
