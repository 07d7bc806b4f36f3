; The first and last columns are drawn
; Wrong: The leftmost or rightmost 8 pixels of the background are wrong
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.background nes.ppu.left-clip
; Source: NESdev wiki, "PPU rendering"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 0, 8, SOLID
    put_tile 31, 10, SOLID
    show BOTH

    expect_tile 0, 8, "W", "the tile in column 0"
    expect_tile 31, 10, "W", "the tile in column 31"
    expect_tile 0, 10, "K", "a blank tile in column 0"
    expect_tile 31, 8, "K", "a blank tile in column 31"
