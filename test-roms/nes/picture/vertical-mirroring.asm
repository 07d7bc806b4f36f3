; With vertical mirroring, scrolling down shows the same nametable again
; Wrong: With vertical mirroring, scrolling down does not show the same nametable again
; Milestone: picture
; Needs: picture/scroll-down picture/nametable-right
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 28, SOLID, $2400
    put_tile 8, 0, SOLID, $2400
    put_tile 8, 5, SOLID, $2400
    show BOTH, 3, 0, 112

    expect_tile 8, 14, "W", "row 28 of $2400"
    expect_tile 8, 15, "K", "the last row of $2400"
    expect_tile 8, 16, "W", "the first row of $2400, which should follow it,"
    expect_tile 8, 21, "W", "row 5 of $2400"
    expect_tile 8, 18, "K", "row 2 of $2400"
