; The second write to PPUSCROLL moves the view down
; Wrong: The second write to PPUSCROLL does not scroll down by whole tiles
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 25, SOLID
    show BOTH, 0, 0, 168

    expect_tile 8, 4, "W", "the tile in row 25, with Y scroll 168,"
    expect_tile 8, 6, "K", "row 27"
