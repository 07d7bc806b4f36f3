; The low three bits of X scroll move the view by pixels
; Wrong: Fine X scroll, the low three bits of the first write to PPUSCROLL, is ignored or goes the wrong way
; Milestone: picture
; Needs: picture/scroll-right picture/tile-corner
; Rules: nes.ppu.background nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    show BOTH, 0, 6, 0

    expect_area 52, 66, 20, 4, "KKKK....WWWW....KKKK", "the tile in column 8, with X scroll 6,"
