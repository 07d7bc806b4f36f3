; Colour 3 of a tile is entry 3 of its palette
; Wrong: Colour 3 of a tile, with attributes of 0, is not the entry at $3F03
; Milestone: picture
; Needs: picture/background
; Rules: nes.ppu.palette nes.ppu.tiles
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 512, SOLID
    show BOTH

    expect_area 64, 48, 128, 32, "W", "the upper half, of solid tiles,"
    expect_area 64, 176, 128, 32, "K", "the lower half, of blank ones,"
