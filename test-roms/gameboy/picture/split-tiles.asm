; LCDC bit 4 can change between lines
; Wrong: Writing LCDC bit 4 between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/tiles-8000 picture/tiles-9000
; Rules: ppu.tile-data
; Source: Pan Docs, "Using LCDC"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 0, 1, 18, SOLID_3
    fill $9000 + 16 * SOLID_3, 16, 0
    put rLCDC, LCD_ON
    split rLCDC, LCD_ON, LCD_ON ^ LCD_TILES_8000

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "0", "the part below it"
