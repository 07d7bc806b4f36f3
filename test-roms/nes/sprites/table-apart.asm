; Bit 4 of PPUCTRL does not affect sprites
; Wrong: Bit 4 of PPUCTRL, which is for the background, changes the sprites' tiles
; Milestone: picture
; Needs: sprites/table
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, $10, 0
    show BOTH, BACKGROUND_AT_1000

    expect_block 64, 64, "B", "a sprite that is blue at $0000 and magenta at $1000"
    expect_block 96, 64, "K", "the backdrop"

SECTION "Tile $10 at $0000", CHR[$0100]
    solid_tile 1
SECTION "Tile $10 at $1000", CHR[$1100]
    solid_tile 2
