; A sprite is cut off at the right edge
; Wrong: A sprite at the right edge is missing, or wraps to the left
; Stuck: A sprite at the right edge stops the emulator
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 252, 64, SOLID, 0
    sprite 2, 255, 96, SOLID, 0
    show BOTH

    expect_area 248, 66, 8, 4, "KKK..YYY", "a sprite at X = 252"
    expect_area 0, 62, 8, 12, "K", "the left edge"
    expect_area 0, 94, 8, 12, "K", "the left edge beside a sprite at X = 255"
