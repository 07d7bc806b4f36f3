; Flipping a tall sprite top to bottom swaps its tiles
; Wrong: Flipping an 8 by 16 sprite top to bottom does not swap its two tiles
; Milestone: picture
; Needs: sprites/tall sprites/flip-y
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, $10, FLIP_Y
    show BOTH, TALL

    expect_block 64, 64, "M", "the top of sprite $10, flipped,"
    expect_block 64, 72, "B", "the bottom of sprite $10, flipped,"

SECTION "Tiles $10 and $11 at $0000", CHR[$0100]
    solid_tile 1
    solid_tile 2
SECTION "Tiles $10 and $11 at $1000", CHR[$1100]
    solid_tile 3
    solid_tile 1
