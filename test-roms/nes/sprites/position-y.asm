; A sprite is drawn from the line after its Y, for 8 lines
; Wrong: A sprite is not drawn on the 8 lines after the one that its Y names
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprites nes.ppu.sprite-evaluation
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 37, SOLID, 0
    sprite 2, 64, 202, SOLID, 0
    show BOTH

    expect_area 66, 33, 4, 16, "K/K/K/K/Y/Y/Y/Y/Y/Y/Y/Y/K/K/K/K", "a sprite with Y = 36, with its edges,"
    expect_area 66, 198, 4, 16, "K/K/K/K/Y/Y/Y/Y/Y/Y/Y/Y/K/K/K/K", "a sprite with Y = 201, with its edges,"
