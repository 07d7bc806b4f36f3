; LCDC bit 6 does not change the background's map
; Wrong: LCDC bit 6, which is for the window, changes the background's map
; Milestone: picture
; Needs: picture/map-9c00
; Rules: ppu.tile-map
; Source: Pan Docs, "LCDC.6 - Window tile map area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    tiles MAP_1, 5, 2, 1, 1, SOLID_3
    show LCD_ON | LCD_WINDOW ^ LCD_WINDOW_MAP_0

    expect_area 26, 18, 4, 4, "3", "a tile that is solid only in the map at $9800"
    expect_area 42, 18, 4, 4, "0", "a tile that is solid only in the map at $9C00"
