; Bit 7 of a sprite's byte is its leftmost pixel
; Wrong: A sprite's pixels are not drawn from bit 7 on the left to bit 0 on the right
; Milestone: picture
; Needs: sprites/position-x sprites/corner
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, COLUMNS, 0
    show BOTH

    expect_area 64, 66, 8, 4, "YYYKYKKK", "a sprite whose bytes are %11101000"
