; A tile's first eight bytes are bit 0 of its pixels, and the next eight bit 1
; Wrong: A tile's two bit planes do not make colours 1 and 2
; Milestone: picture
; Needs: picture/palette
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU pattern tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2080, 256, 1
    fill_ppu $2200, 256, 2
    show BOTH

    expect_area 64, 56, 128, 16, "R", "a tile with only its first plane set"
    expect_area 64, 152, 128, 16, "G", "a tile with only its second plane set"
