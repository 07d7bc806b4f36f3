; The background is drawn, and scrolls, while the sprites are hidden
; Wrong: With only the background shown, it is not drawn as it is with both layers
; Milestone: picture
; Needs: picture/scroll-both
; Rules: nes.ppu.layers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 20, 18, SOLID
    show BACKGROUND, 0, 80, 80

    expect_tile 10, 8, "W", "the tile in column 20 of row 18, scrolled by 80 each way,"
    expect_tile 12, 8, "K", "column 22"
