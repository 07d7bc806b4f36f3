; Bit 0 of a tall sprite's tile number picks its pattern table
; Wrong: An 8 by 16 sprite with an odd tile number is not the even tile and the next, at $1000
; Milestone: picture
; Needs: sprites/tall
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, $11, 0
    show BOTH, TALL

    expect_block 64, 64, "Y", "the top of sprite $11"
    expect_block 64, 72, "B", "the bottom of sprite $11"

SECTION "Tiles $10 and $11 at $0000", CHR[$0100]
    solid_tile 1
    solid_tile 2
SECTION "Tiles $10 and $11 at $1000", CHR[$1100]
    solid_tile 3
    solid_tile 1
