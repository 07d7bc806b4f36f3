; The PPU draws a tile that VRAM DMA has copied
; Wrong: A tile that VRAM DMA has copied is not drawn
; Milestone: cgb
; Needs: cgb/general-dma cgb/colours
; Rules: cgb.hdma.general
; Source: Pan Docs, "Bit 7 = 0 - General-Purpose DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    fill $C100, 16, $FF
    put rHDMA1, $C1
    put rHDMA1 + 1, $00
    put rHDMA1 + 2, $81
    put rHDMA1 + 3, $00
    put rHDMA5, 0
    pause 1
    tiles MAP_0, 3, 2, 1, 1, $10
    show LCD_ON

    expect_area 24, 16, 16, 8, "KKKKKKKKWWWWWWWW", "the copied tile and the space after it"
