; A tile is eight rows of two bytes, from the top
; Wrong: The rows of a tile are in the wrong order; each is two bytes, from the top
; Milestone: picture
; Needs: picture/position
; Rules: ppu.tile-data
; Source: Pan Docs, "Data format"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, ROWS
    show LCD_ON

    expect_area 24, 16, 8, 8, "3/3/3/0/3/0/0/0", "a tile of solid and blank rows"
