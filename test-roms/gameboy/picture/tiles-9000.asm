; With LCDC bit 4 clear, tiles 0 to 127 are at $9000-$97FF
; Wrong: With LCDC bit 4 clear, tiles 0 to 127 are not taken from $9000-$97FF
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.tile-data
; Source: Pan Docs, "LCDC.4 - BG and Window tile data area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    lone_tile $9050, $05, 3
    lone_tile $97F0, $7F, 5
    show LCD_ON ^ LCD_TILES_8000

    expect_area 26, 18, 4, 4, "3", "tile $05, solid only at $9050,"
    expect_area 42, 18, 4, 4, "3", "tile $7F, solid only at $97F0,"
    expect_area 10, 18, 4, 4, "0", "the blank tile"
