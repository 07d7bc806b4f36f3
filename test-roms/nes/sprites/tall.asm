; Bit 5 of PPUCTRL makes a sprite of an even tile and the next
; Wrong: Bit 5 of PPUCTRL does not make sprites 8 by 16, of an even tile above the next one
; Milestone: picture
; Needs: sprites/planes
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, $10, 0
    show BOTH, TALL

    expect_block 64, 64, "B", "the top of sprite $10"
    expect_block 64, 72, "M", "the bottom of sprite $10"
    expect_block 64, 80, "K", "the backdrop below"

SECTION "Tiles $10 and $11 at $0000", CHR[$0100]
    solid_tile 1
    solid_tile 2
SECTION "Tiles $10 and $11 at $1000", CHR[$1100]
    solid_tile 3
    solid_tile 1
