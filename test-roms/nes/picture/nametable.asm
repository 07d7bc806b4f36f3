; A nametable is 30 rows of 32 tiles
; Wrong: A tile is not drawn in the row and column that its place in the nametable gives
; Milestone: picture
; Needs: picture/palette
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU nametables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 1, 1, SOLID
    put_tile 30, 1, SOLID
    put_tile 2, 4, SOLID
    put_tile 16, 8, SOLID
    put_tile 9, 16, SOLID
    put_tile 21, 23, SOLID
    put_tile 1, 28, SOLID
    put_tile 30, 28, SOLID
    show BOTH

    expect_tile 1, 1, "W", "the solid tile in column 1 of row 1"
    expect_tile 30, 1, "W", "the solid tile in column 30 of row 1"
    expect_tile 2, 4, "W", "the solid tile in column 2 of row 4"
    expect_tile 16, 8, "W", "the solid tile in column 16 of row 8"
    expect_tile 9, 16, "W", "the solid tile in column 9 of row 16"
    expect_tile 21, 23, "W", "the solid tile in column 21 of row 23"
    expect_tile 1, 28, "W", "the solid tile in column 1 of row 28"
    expect_tile 30, 28, "W", "the solid tile in column 30 of row 28"
    expect_area 32, 12, 192, 12, "K", "the blank space in rows 1 and 2"
    expect_tile 17, 8, "K", "the blank tile in column 17 of row 8"
    expect_tile 16, 9, "K", "the blank tile in column 16 of row 9"
