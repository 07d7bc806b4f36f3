; Each tile of the background covers its own 8 by 8 pixels
; Wrong: A tile of the background does not cover exactly its own 8 by 8 pixels
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.tile-map
; Source: Pan Docs, "Tile Maps"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    tiles MAP_0, 17, 15, 1, 1, SOLID_3
    show LCD_ON

    expect_alone 24, 16, 8, 8, "3", "the tile in row 2, column 3"
    expect_alone 136, 120, 8, 8, "3", "the tile in row 15, column 17"
