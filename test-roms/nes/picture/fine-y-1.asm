; The low three bits of Y scroll move the view by lines: 1
; Wrong: Fine Y scroll, the low three bits of the second write to PPUSCROLL, is wrong
; Milestone: picture
; Needs: picture/tile-rows picture/fine-y
; Rules: nes.ppu.scroll-counters nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, ROWS
    put_tile 8, 9, SOLID
    show BOTH, 0, 0, 1

    expect_area 66, 59, 4, 24, "K/K/K/K/W/W/W/K/W/K/K/K/W/W/W/W/W/W/W/W/K/K/K/K", "two tiles from row 8, with Y scroll 1,"
