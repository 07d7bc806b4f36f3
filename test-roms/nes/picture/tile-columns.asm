; Bit 7 of a tile's byte is its leftmost pixel
; Wrong: A tile's pixels are not drawn from bit 7 on the left to bit 0 on the right
; Milestone: picture
; Needs: picture/position-x picture/tile-corner
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU pattern tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, COLUMNS
    show BOTH

    expect_area 64, 66, 8, 4, "WWWKWKKK", "a tile whose bytes are %11101000"
