; With horizontal mirroring, scrolling right shows the same nametable again
; Wrong: With horizontal mirroring, scrolling right does not show the same nametable again
; Milestone: picture
; Needs: picture/scroll-right picture/nametable-below
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 30, 8, SOLID, $2800
    put_tile 0, 8, SOLID, $2800
    put_tile 5, 8, SOLID, $2800
    show BOTH, 3, 128, 0

    expect_tile 14, 8, "W", "column 30 of $2800"
    expect_tile 15, 8, "K", "the last column of $2800"
    expect_tile 16, 8, "W", "the first column of $2800, which should follow it,"
    expect_tile 21, 8, "W", "column 5 of $2800"
    expect_tile 18, 8, "K", "column 2 of $2800"
