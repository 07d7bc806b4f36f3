; The first and last columns are drawn
; Wrong: The leftmost or rightmost 8 pixels of the background are wrong
; Milestone: picture
; Needs: picture/position-x
; Rules: nes.ppu.background nes.ppu.left-clip
; Source: NESdev wiki, "PPU rendering"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 0, 8, SOLID
    put_tile 31, 10, SOLID
    show BACKGROUND

    expect_area 0, 66, 8, 4, "W", "the tile in column 0"
    expect_area 248, 82, 8, 4, "W", "the tile in column 31"
    expect_area 0, 82, 8, 4, "K", "a blank tile in column 0"
    expect_area 248, 66, 8, 4, "K", "a blank tile in column 31"
