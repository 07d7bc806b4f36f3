; A sprite is cut off at the bottom, and hidden from Y = 239
; Wrong: A sprite is wrong at the bottom of the screen
; Stuck: A sprite at the bottom edge stops the emulator
; Milestone: picture
; Needs: sprites/position-y
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 236, SOLID, 0
    sprite 2, 96, 240, SOLID, 0
    sprite 3, 128, 245, SOLID, 0
    show BOTH

    expect_area 66, 232, 4, 8, "K/K/K/K/Y/Y/Y/Y", "a sprite with Y = 235"
    expect_area 96, 232, 40, 8, "K", "the place of sprites with Y = 239 and 244"
