; Sprites take their colours from $3F11 on
; Wrong: Colour 3 of a sprite in palette 0 is not the entry at $3F13
; Milestone: picture
; Needs: sprites/drawn
; Rules: nes.ppu.sprites nes.ppu.palette
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, SOLID, 0
    show BOTH

    expect_block 64, 64, "Y", "a solid sprite"
    expect_block 96, 64, "K", "the backdrop"
