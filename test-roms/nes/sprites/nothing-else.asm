; A sprite is drawn only once
; Wrong: A sprite leaves pixels elsewhere on the screen
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprite-evaluation
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    FOR NUMBER, 4
        sprite NUMBER, 64 + 8 * NUMBER, 64 + 8 * (NUMBER == 0), SOLID, 0
    ENDR
    show BOTH

    expect_area 74, 66, 20, 4, "Y", "three sprites"
    expect_area 8, 82, 240, 150, "K", "the screen below them"
    expect_area 8, 8, 240, 54, "K", "the screen above them"
    expect_area 74, 74, 174, 4, "K", "the rest of the lines of a fourth"
