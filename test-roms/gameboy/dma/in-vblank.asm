; OAM DMA works in VBlank
; Wrong: With the LCD on, OAM DMA in VBlank does not copy
; Milestone: picture
; Needs: dma/length ppu/oam-open
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $C100
    put rLCDC, LCD_ON
    wait_line 144
    run_dma $C100
    expect_numbered 0, 159
    jp Done
