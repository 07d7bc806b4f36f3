; Colour 0 of a sprite is transparent, in every palette
; Wrong: Colour 0 of a sprite is not transparent
; Milestone: picture
; Needs: sprites/in-front sprites/palettes
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    sprite 0, 64, 64, BLANK, 0
    sprite 1, 80, 64, BLANK, 1
    sprite 2, 96, 64, BLANK, 2
    sprite 3, 112, 64, BLANK, 3
    sprite 4, 160, 64, SOLID, 0
    show BOTH

    expect_block 64, 64, "W", "the background under a blank sprite in palette 0"
    expect_block 80, 64, "W", "the background under a blank sprite in palette 1"
    expect_block 96, 64, "W", "the background under a blank sprite in palette 2"
    expect_block 112, 64, "W", "the background under a blank sprite in palette 3"
    expect_block 160, 64, "Y", "a solid sprite"
