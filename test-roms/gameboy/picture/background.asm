; The background shows the tiles that its map names
; Wrong: The background does not show the tile that its map names
; Milestone: picture
; Needs: picture/blank
; Rules: ppu.tile-map
; Source: Pan Docs, "Tile Maps"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    ; Both maps and both sets of tiles agree, and only the middle of each tile is looked at.
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    tiles MAP_1, 3, 2, 1, 1, SOLID_3
    show LCD_ON

    expect_area 26, 18, 4, 4, "3", "the solid tile in row 2, column 3"
    expect_area 42, 18, 4, 4, "0", "the blank tile in row 2, column 5"
