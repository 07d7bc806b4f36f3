; VBK does not change what the PPU reads
; Wrong: VBK changes what the PPU reads
; Milestone: cgb
; Needs: cgb/tile-bank
; Rules: cgb.vram-bank
; Source: Pan Docs, "VRAM Banks"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_in_bank_1
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    put rVBK, 1
    show LCD_ON

    expect_area 24, 16, 8, 8, "K", "a solid tile, with VBK = 1,"
    expect_area 32, 16, 8, 8, "W", "a blank tile"
