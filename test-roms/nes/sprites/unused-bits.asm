; Attribute bits 2 to 4 do nothing
; Wrong: Attribute bits 2-4 change a sprite
; Milestone: picture
; Needs: sprites/corner
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, CORNER, %00011100
    show BOTH

    expect_corner 64, 64, 0, 0, "Y", "the top left of a sprite with them set, whose top left quarter is set,"
