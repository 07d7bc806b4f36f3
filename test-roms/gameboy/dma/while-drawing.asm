; OAM DMA works while the PPU draws
; Wrong: OAM DMA loses bytes while the PPU draws
; Milestone: picture
; Needs: dma/in-vblank
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA bus conflicts"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $C100
    put rLCDC, LCD_ON
    wait_line 60
    run_dma $C100
    wait_line 145
    expect_numbered 0, 20, 40, 60, 80, 100, 120, 140, 159
    jp Done
