; With LCDC bit 6 set, the window's map is at $9C00
; Wrong: With LCDC bit 6 set, the window does not use the map at $9C00
; Milestone: picture
; Needs: picture/window picture/map-ignores-bit-6
; Rules: ppu.tile-map
; Source: Pan Docs, "LCDC.6 - Window tile map area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 80, 72
    show LCD_ON | LCD_WINDOW

    expect_area 100, 90, 16, 16, "3", "the window"
