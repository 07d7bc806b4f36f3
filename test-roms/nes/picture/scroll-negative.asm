; From a Y scroll of 240 or more, the view wraps to the top of the same nametable
; Wrong: A Y scroll of 240 to 255 does not wrap to the top of the same nametable
; Milestone: quirks
; Priority: high
; Needs: picture/scroll-into-below
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    put_tile 12, 8, SOLID, $2800
    show BOTH, 0, 0, 248

    expect_tile 8, 9, "W", "row 8 of $2000, with Y scroll 248,"
    expect_tile 12, 9, "K", "the place of a tile of $2800"
