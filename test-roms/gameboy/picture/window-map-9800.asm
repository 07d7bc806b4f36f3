; With LCDC bit 6 clear, the window's map is at $9800
; Wrong: With LCDC bit 6 clear, the window does not use the map at $9800
; Milestone: picture
; Needs: picture/window-position picture/map-9c00
; Rules: ppu.tile-map
; Source: Pan Docs, "LCDC.6 - Window tile map area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 0, 0, 20, 18, SOLID_3
    window_at 80, 72
    show LCD_ON | LCD_MAP_1 | LCD_WINDOW_MAP_0

    expect_area 100, 90, 16, 16, "3", "the window"
    expect_area 24, 90, 16, 16, "0", "the background beside it, from $9C00,"
