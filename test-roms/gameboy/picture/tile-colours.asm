; Each pixel of a tile has a colour of its own
; Wrong: Pixels of different colours in one tile come out wrong
; Milestone: picture
; Needs: picture/bit-planes picture/tile-columns
; Rules: ppu.tile-data
; Source: Pan Docs, "Data format"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, COLOURS
    show LCD_ON

    expect_area 24, 16, 8, 8, "00112233", "a tile of all four colours"
