; A sprite's fourth byte is its leftmost column
; Wrong: A sprite is not drawn from the column that its X names, 8 pixels wide
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 37, 64, SOLID, 0
    sprite 2, 202, 64, SOLID, 0
    show BOTH

    expect_area 33, 66, 16, 4, "KKKKYYYYYYYYKKKK", "a sprite at X = 37, with its edges,"
    expect_area 198, 66, 16, 4, "KKKKYYYYYYYYKKKK", "a sprite at X = 202, with its edges,"
