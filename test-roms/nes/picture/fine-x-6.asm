; The low three bits of X scroll move the view by pixels: 6
; Wrong: Fine X scroll, the low three bits of the first write to PPUSCROLL, is wrong
; Milestone: picture
; Needs: picture/tile-columns picture/fine-x
; Rules: nes.ppu.background nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, COLUMNS
    put_tile 9, 8, SOLID
    show BOTH, 0, 6, 0

    expect_area 54, 66, 24, 4, "KKKKWWWKWKKKWWWWWWWWKKKK", "two tiles from column 8, with X scroll 6,"
