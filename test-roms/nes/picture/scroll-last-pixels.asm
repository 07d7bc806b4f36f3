; With fine X scroll a line shows parts of 33 tiles
; Wrong: With fine X scroll, the first or last pixels of a line are wrong
; Milestone: picture
; Needs: picture/fine-x-1 picture/fine-x-6 picture/scroll-into-right picture/side-edges
; Rules: nes.ppu.background
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 0, 8, SOLID
    put_tile 0, 8, SOLID, $2400
    show BOTH, 0, 5, 0

    expect_area 0, 66, 8, 4, "WWWKKKKK", "the end of the first tile, with X scroll 5,"
    expect_area 248, 66, 8, 4, "KKKWWWWW", "the start of the 33rd"
