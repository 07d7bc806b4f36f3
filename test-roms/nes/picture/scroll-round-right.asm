; Scrolling right leads from $2400 back into $2000
; Wrong: Scrolling right does not lead from the nametable at $2400 back into the one at $2000
; Milestone: picture
; Needs: picture/scroll-into-right
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 30, 8, SOLID, $2400
    put_tile 0, 8, SOLID, $2000
    put_tile 5, 8, SOLID, $2000
    show BOTH, 1, 128, 0

    expect_tile 14, 8, "W", "column 30 of $2400"
    expect_tile 15, 8, "K", "the last column of $2400"
    expect_tile 16, 8, "W", "the first column of $2000, which should follow it,"
    expect_tile 21, 8, "W", "column 5 of $2000"
    expect_tile 18, 8, "K", "column 2 of $2000"
