; The low three bits of Y scroll move the view by lines
; Wrong: Fine Y scroll, the low three bits of the second write to PPUSCROLL, is ignored or goes the wrong way
; Milestone: picture
; Needs: picture/scroll-down picture/tile-corner
; Rules: nes.ppu.scroll-counters nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    show BOTH, 0, 0, 6

    expect_area 66, 52, 4, 20, "K/K/K/K/././././W/W/W/W/././././K/K/K/K", "the tile in row 8, with Y scroll 6,"
