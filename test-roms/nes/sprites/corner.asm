; A sprite's first byte is its top row, and bit 7 its left edge
; Wrong: A sprite with no flip bits is drawn back to front or upside down
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, CORNER, 0
    show BOTH

    expect_corner 64, 64, 0, 0, "Y", "the top left of a sprite whose top left quarter is set"
