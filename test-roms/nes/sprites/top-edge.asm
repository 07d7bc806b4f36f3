; A sprite with Y = 0 starts on line 1, and none wraps round to the top
; Wrong: A sprite is wrong at the top of the screen, or wraps round to it
; Milestone: picture
; Needs: sprites/position-y
; Rules: nes.ppu.sprites nes.ppu.sprite-evaluation
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 1, SOLID, 0
    sprite 2, 96, $FD, SOLID, 0
    sprite 3, 128, $100, SOLID, 0
    show BOTH

    expect_area 66, 0, 4, 8, "K/Y/Y/Y/Y/Y/Y/Y", "a sprite with Y = 0"
    expect_area 96, 0, 40, 8, "K", "the place of sprites with Y = $FC and $FF"
