; Attribute bits 2 to 4 do nothing
; Wrong: Attribute bits 2-4 change a sprite
; Milestone: picture
; Needs: sprites/columns sprites/rows
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, COLUMNS, %00011100
    sprite 2, 96, 64, ROWS, %00011100
    show BOTH

    expect_area 64, 64, 8, 8, "YYYKYKKK", "a sprite whose bytes are %11101000"
    expect_area 96, 64, 8, 8, "Y/Y/Y/K/Y/K/K/K", "a sprite with rows 0, 1, 2 and 4 set"
