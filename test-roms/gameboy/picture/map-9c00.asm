; With LCDC bit 3 set, the background's map is at $9C00
; Wrong: With LCDC bit 3 set, the background does not use the map at $9C00
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.tile-map
; Source: Pan Docs, "LCDC.3 - BG tile map area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 3, 2, 1, 1, SOLID_3
    tiles MAP_0, 5, 2, 1, 1, SOLID_3
    show LCD_ON | LCD_MAP_1

    expect_area 26, 18, 4, 4, "3", "a tile that is solid only in the map at $9C00"
    expect_area 42, 18, 4, 4, "0", "a tile that is solid only in the map at $9800"
