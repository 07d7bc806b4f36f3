; A sprite's tile number has eight bits
; Wrong: A sprite with a high tile number is fetched from the wrong address
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, $10, 0
    sprite 2, 80, 64, $80, 0
    sprite 3, 96, 64, $FE, 0
    sprite 4, 112, 64, $83, 0
    show BOTH

    expect_block 64, 64, "Y", "solid tile $10"
    expect_block 80, 64, "Y", "solid tile $80"
    expect_block 96, 64, "Y", "solid tile $FE"
    expect_block 112, 64, "K", "blank tile $83"

SECTION "Tile $10", CHR[$10 * 16]
    solid_tile 3
SECTION "Tile $80", CHR[$80 * 16]
    solid_tile 3
SECTION "Tile $FE", CHR[$FE * 16]
    solid_tile 3
