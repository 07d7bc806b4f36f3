; Writing HDMA5 with bit 7 set copies during the frame
; Wrong: Writing HDMA5 with bit 7 set does not copy its blocks in the lines that follow
; Milestone: cgb
; Needs: cgb/general-dma-length ppu/mode-order
; Rules: cgb.hdma.hblank
; Source: Pan Docs, "Bit 7 = 1 - HBlank DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/vram-dma.inc"

Main:
    start_in_line 10, 3
    wait_line 145
    expect_copied $8100, 0
    expect_copied $812F, $2F
    expect_untouched $8130
    jp Done
