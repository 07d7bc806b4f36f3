; Bit 4 of PPUCTRL moves the background's tiles to $1000
; Wrong: Bit 4 of PPUCTRL does not move the background's tiles to $1000
; Milestone: picture
; Needs: picture/nametable picture/planes
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, $10
    show BOTH, BACKGROUND_AT_1000

    expect_tile 8, 8, "G", "a tile that is red at $0000 and green at $1000"
    expect_tile 10, 8, "K", "a blank tile"

SECTION "Tile $10 at $0000", CHR[$0100]
    solid_tile 1
SECTION "Tile $10 at $1000", CHR[$1100]
    solid_tile 2
