; With LCDC bit 4 clear, tiles 128 to 255 are at $8800-$8FFF
; Wrong: With LCDC bit 4 clear, tiles 128 to 255 are not taken from $8800-$8FFF; the number is signed
; Milestone: picture
; Needs: picture/map-9800 picture/tiles-9000
; Rules: ppu.tile-data
; Source: Pan Docs, "LCDC.4 - BG and Window tile data area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    lone_tile $8800, $80, 3
    lone_tile $8FF0, $FF, 5
    show LCD_ON ^ LCD_TILES_8000

    expect_area 26, 18, 4, 4, "3", "tile $80, solid only at $8800,"
    expect_area 42, 18, 4, 4, "3", "tile $FF, solid only at $8FF0,"
    expect_area 10, 18, 4, 4, "0", "the blank tile"
