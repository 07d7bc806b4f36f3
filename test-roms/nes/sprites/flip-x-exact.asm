; Attribute bit 6 flips a sprite left to right, pixel for pixel
; Wrong: A flipped sprite is a pixel or two out
; Milestone: picture
; Needs: sprites/flip-x sprites/columns sprites/rows
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, COLUMNS, FLIP_X
    sprite 2, 96, 64, ROWS, FLIP_X
    show BOTH

    expect_area 64, 64, 8, 8, "KKKYKYYY", "a sprite whose bytes are %11101000"
    expect_area 96, 64, 8, 8, "Y/Y/Y/K/Y/K/K/K", "a sprite with rows 0, 1, 2 and 4 set"
