; Attribute bit 6 flips a sprite left to right
; Wrong: Attribute bit 6 does not just flip a sprite left to right
; Milestone: picture
; Needs: sprites/corner
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, CORNER, FLIP_X
    show BOTH

    expect_corner 64, 64, 1, 0, "Y", "the top right of a flipped sprite whose top left quarter is set"
