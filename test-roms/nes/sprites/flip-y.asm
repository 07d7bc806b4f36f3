; Attribute bit 7 flips a sprite top to bottom
; Wrong: Attribute bit 7 does not just flip a sprite top to bottom
; Milestone: picture
; Needs: sprites/corner
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, CORNER, FLIP_Y
    show BOTH

    expect_corner 64, 64, 0, 1, "Y", "the bottom left of a flipped sprite whose top left quarter is set"
