; Attribute bits 0 and 1 pick a sprite's palette
; Wrong: Attribute bits 0 and 1 do not pick a sprite's palette
; Milestone: picture
; Needs: sprites/planes
; Rules: nes.ppu.sprites nes.ppu.palette
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 0, 64, 48, 1, 0
    sprite 1, 80, 48, 2, 0
    sprite 2, 96, 48, 3, 0
    sprite 3, 64, 64, 1, 1
    sprite 4, 80, 64, 2, 1
    sprite 5, 96, 64, 3, 1
    sprite 6, 64, 80, 1, 2
    sprite 7, 80, 80, 2, 2
    sprite 8, 96, 80, 3, 2
    sprite 9, 64, 96, 1, 3
    sprite 10, 80, 96, 2, 3
    sprite 11, 96, 96, 3, 3
    show BOTH

    expect_block 64, 48, "B", "colour 1 of sprite palette 0"
    expect_block 80, 48, "M", "colour 2 of sprite palette 0"
    expect_block 96, 48, "Y", "colour 3 of sprite palette 0"
    expect_block 64, 64, "O", "colour 1 of sprite palette 1"
    expect_block 80, 64, "V", "colour 2 of sprite palette 1"
    expect_block 96, 64, "C", "colour 3 of sprite palette 1"
    expect_block 64, 80, "A", "colour 1 of sprite palette 2"
    expect_block 80, 80, "L", "colour 2 of sprite palette 2"
    expect_block 96, 80, "S", "colour 3 of sprite palette 2"
    expect_block 64, 96, "G", "colour 1 of sprite palette 3"
    expect_block 80, 96, "W", "colour 2 of sprite palette 3"
    expect_block 96, 96, "R", "colour 3 of sprite palette 3"
