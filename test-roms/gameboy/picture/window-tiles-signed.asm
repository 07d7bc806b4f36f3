; With LCDC bit 4 clear, the window counts its tiles, signed, from $9000
; Wrong: With LCDC bit 4 clear, the window does not count its tiles, signed, from $9000
; Milestone: picture
; Needs: picture/window-position picture/tiles-8800
; Rules: ppu.tile-data
; Source: Pan Docs, "LCDC.4 - BG and Window tile data area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    lone_tile $9050, $05, 3, MAP_1
    lone_tile $8800, $80, 5, MAP_1
    window_at 8, 8
    show LCD_ON ^ LCD_TILES_8000 | LCD_WINDOW

    expect_area 34, 26, 4, 4, "3", "tile $05, solid only at $9050,"
    expect_area 50, 26, 4, 4, "3", "tile $80, solid only at $8800,"
    expect_area 18, 26, 4, 4, "0", "the blank tile"
