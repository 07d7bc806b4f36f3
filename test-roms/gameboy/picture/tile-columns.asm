; Bit 7 of a tile's row is its leftmost pixel
; Wrong: The pixels of a tile's row are in the wrong order; bit 7 is the leftmost
; Milestone: picture
; Needs: picture/position
; Rules: ppu.tile-data
; Source: Pan Docs, "Data format"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, COLUMNS
    show LCD_ON

    expect_area 24, 16, 8, 8, "33303000", "a tile whose bytes are all %11101000"
