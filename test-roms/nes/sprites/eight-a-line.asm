; A line has room for eight sprites
; Wrong: A line does not show eight sprites
; Milestone: picture
; Needs: sprites/palette
; Rules: nes.ppu.sprite-evaluation
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    FOR NUMBER, 8
        sprite 3 * NUMBER + 1, 32 + 16 * NUMBER, 64, SOLID, 0
    ENDR
    show BOTH

    expect_area 32, 66, 128, 4, "..YYYY....KKKK..", "the row of eight sprites"
