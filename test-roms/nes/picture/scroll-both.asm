; Both scroll values apply at once
; Wrong: Scrolling both ways at once shows the wrong tiles
; Milestone: picture
; Needs: picture/scroll-right picture/scroll-down
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 20, 18, SOLID
    show BOTH, 0, 80, 80

    expect_tile 10, 8, "W", "the tile in column 20 of row 18, scrolled by 80 each way,"
    expect_tile 12, 8, "K", "column 22"
