; Scrolling down leads from row 29 of $2000 into $2800
; Wrong: Scrolling down does not lead from row 29 of the nametable at $2000 into the one at $2800
; Milestone: picture
; Needs: picture/scroll-down picture/nametable-below
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 28, SOLID, $2000
    put_tile 8, 0, SOLID, $2800
    put_tile 8, 5, SOLID, $2800
    show BOTH, 0, 0, 112

    expect_tile 8, 14, "W", "row 28 of $2000"
    expect_tile 8, 15, "K", "the last row of $2000"
    expect_tile 8, 16, "W", "the first row of $2800, which should follow it,"
    expect_tile 8, 21, "W", "row 5 of $2800"
    expect_tile 8, 18, "K", "row 2 of $2800"
