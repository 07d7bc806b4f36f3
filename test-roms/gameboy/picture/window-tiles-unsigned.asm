; With LCDC bit 4 set, the window counts its tiles from $8000
; Wrong: With LCDC bit 4 set, the window does not count its tiles from $8000
; Milestone: picture
; Needs: picture/window-position picture/tiles-8000 picture/tiles-high
; Rules: ppu.tile-data
; Source: Pan Docs, "LCDC.4 - BG and Window tile data area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    lone_tile $8050, $05, 3, MAP_1
    lone_tile $8FF0, $FF, 5, MAP_1
    window_at 8, 8
    show LCD_ON | LCD_WINDOW

    expect_area 34, 26, 4, 4, "3", "tile $05, solid only at $8050,"
    expect_area 50, 26, 4, 4, "3", "tile $FF, solid only at $8FF0,"
    expect_area 18, 26, 4, 4, "0", "the blank tile"
