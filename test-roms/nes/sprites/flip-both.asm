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
    sprite 1, 64, 64, COLUMNS, FLIP_X | FLIP_Y
    sprite 2, 96, 64, ROWS, FLIP_X | FLIP_Y
    show BOTH

    expect_area 64, 64, 8, 8, "KKKYKYYY", "a sprite whose bytes are %11101000"
    expect_area 96, 64, 8, 8, "K/K/K/Y/K/Y/Y/Y", "a sprite with rows 0, 1, 2 and 4 set"
