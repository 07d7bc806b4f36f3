; The background is drawn right up to each edge of the screen
; Wrong: A line or a column at the edge of the screen is not drawn
; Milestone: picture
; Needs: picture/position
; Rules: ppu.tile-map ppu.frame
; Source: Pan Docs, "Tile Maps"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 0, 0, 20, 18, SOLID_3
    tiles MAP_0, 9, 9, 1, 1, BLANK
    show LCD_ON

    expect_area 0, 0, 160, 1, "3", "the first line"
    expect_area 0, 143, 160, 1, "3", "the last line"
    expect_area 0, 0, 1, 144, "3", "the first column"
    expect_area 159, 0, 1, 144, "3", "the last column"
    expect_area 72, 72, 8, 8, "0", "the blank tile"
