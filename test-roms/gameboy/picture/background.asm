; The background shows the tiles that its map names
; Wrong: The background does not show the tile that its map names
; Stuck: The background is not drawn
; Milestone: picture
; Rules: ppu.tile-map
; Source: Pan Docs, "Tile Maps"

INCLUDE "include/check.inc"

Main:
    fill TILES, 16, 0
    fill TILES + 16, 16, $FF
    fill MAP_0, 256, 0
    fill MAP_0 + 32 * 2 + 3, 1, 1
    put rBGP, %11100100
    put rLCDC, LCD_ON
:   jr :-

    expect_area 26, 18, 4, 4, "3", "the solid tile in row 2, column 3"
    expect_area 42, 18, 4, 4, "0", "the blank tile in row 2, column 5"
