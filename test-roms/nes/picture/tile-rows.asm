; A tile's bytes are its rows, from the top
; Wrong: A tile's rows are not drawn in the order of its bytes
; Milestone: picture
; Needs: picture/position-y picture/tile-corner
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU pattern tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, ROWS
    show BOTH

    expect_area 66, 64, 4, 8, "W/W/W/K/W/K/K/K", "a tile with rows 0, 1, 2 and 4 set"
