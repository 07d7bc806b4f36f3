; The first write to PPUSCROLL moves the view right
; Wrong: The first write to PPUSCROLL does not scroll sideways by whole tiles
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 25, 8, SOLID
    show BOTH, 0, 168, 0

    expect_tile 4, 8, "W", "the tile in column 25, with X scroll 168,"
    expect_tile 6, 8, "K", "column 27"
