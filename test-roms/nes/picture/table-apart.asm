; Bits 3 and 5 of PPUCTRL do not affect the background
; Wrong: Bit 3 or 5 of PPUCTRL, which are for sprites, changes the background's tiles
; Milestone: picture
; Needs: picture/table
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, $10
    show BOTH, SPRITES_AT_1000 | TALL

    expect_tile 8, 8, "R", "a tile that is red at $0000 and green at $1000"
    expect_tile 10, 8, "K", "a blank tile"

SECTION "Tile $10 at $0000", CHR[$0100]
    solid_tile 1
SECTION "Tile $10 at $1000", CHR[$1100]
    solid_tile 2
