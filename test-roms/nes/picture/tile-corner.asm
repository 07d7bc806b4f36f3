; A tile's first byte is its top row, and bit 7 its left edge
; Wrong: A tile is drawn back to front or upside down
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU pattern tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, CORNER
    show BOTH

    expect_corner 64, 64, 0, 0, "W", "the top left of a tile whose top left quarter is set"
