; A sprite's bytes are its rows, from the top
; Wrong: A sprite's rows are not drawn in the order of its bytes
; Milestone: picture
; Needs: sprites/position-y sprites/corner
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 67, ROWS, 0
    show BOTH

    expect_area 66, 67, 4, 8, "Y/Y/Y/K/Y/K/K/K", "a sprite with rows 0, 1, 2 and 4 set"
