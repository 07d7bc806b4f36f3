; With LCDC bit 3 clear, the background's map is at $9800
; Wrong: With LCDC bit 3 clear, the background does not use the map at $9800
; Milestone: picture
; Needs: picture/background
; Rules: ppu.tile-map
; Source: Pan Docs, "LCDC.3 - BG tile map area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    tiles MAP_1, 5, 2, 1, 1, SOLID_3
    show LCD_ON

    expect_area 26, 18, 4, 4, "3", "a tile that is solid only in the map at $9800"
    expect_area 42, 18, 4, 4, "0", "a tile that is solid only in the map at $9C00"
