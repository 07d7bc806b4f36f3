; A sprite's two planes make its colours, as a tile's do
; Wrong: A sprite's two bit planes do not make colours 1 and 2
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprites nes.ppu.tiles
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, 1, 0
    sprite 2, 96, 64, 2, 0
    show BOTH

    expect_block 64, 64, "B", "a sprite with only its first plane set"
    expect_block 96, 64, "M", "a sprite with only its second plane set"
