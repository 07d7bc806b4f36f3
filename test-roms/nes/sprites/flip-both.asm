; A sprite can be flipped both ways at once
; Wrong: Attribute bits 6 and 7 together do not flip a sprite both ways
; Milestone: picture
; Needs: sprites/flip-x sprites/flip-y
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, CORNER, FLIP_X | FLIP_Y
    show BOTH

    expect_corner 64, 64, 1, 1, "Y", "the bottom right of a flipped sprite whose top left quarter is set"
