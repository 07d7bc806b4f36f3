; Tall sprites ignore bit 3 of PPUCTRL
; Wrong: Bit 3 of PPUCTRL changes the pattern table of 8 by 16 sprites
; Milestone: picture
; Needs: sprites/tall-table
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, $10, 0
    sprite 2, 96, 64, $11, 0
    show BOTH, TALL | SPRITES_AT_1000

    expect_block 64, 64, "B", "the top of sprite $10"
    expect_block 64, 72, "M", "the bottom of sprite $10"
    expect_block 96, 64, "Y", "the top of sprite $11"
    expect_block 96, 72, "B", "the bottom of sprite $11"

SECTION "Tiles $10 and $11 at $0000", CHR[$0100]
    solid_tile 1
    solid_tile 2
SECTION "Tiles $10 and $11 at $1000", CHR[$1100]
    solid_tile 3
    solid_tile 1
