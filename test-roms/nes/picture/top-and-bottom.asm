; Lines 0 and 239 are drawn
; Wrong: The top or bottom 8 lines of the background are wrong
; Milestone: quirks
; Needs: picture/position-y
; Rules: nes.ppu.background nes.ppu.frame
; Source: NESdev wiki, "PPU rendering"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 1, 0, SOLID
    put_tile 10, 29, SOLID
    show BOTH

    expect_area 10, 0, 4, 8, "W", "the tile in row 0"
    expect_area 82, 232, 4, 8, "W", "the tile in row 29"
    expect_area 82, 0, 4, 8, "K", "a blank tile in row 0"
    expect_area 10, 232, 4, 8, "K", "a blank tile in row 29"
