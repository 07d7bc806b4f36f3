; The ninth sprite of a line is not drawn, even if the first eight are blank
; Wrong: More than eight sprites are drawn on a line
; Milestone: quirks
; Priority: high
; Needs: sprites/eight-a-line
; Rules: nes.ppu.sprite-evaluation
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    FOR NUMBER, 8
        sprite NUMBER, 64 + 16 * NUMBER, 64, BLANK, 0
    ENDR
    sprite 8, 32, 64, SOLID, 0
    sprite 9, 32, 96, SOLID, 0
    show BOTH

    expect_block 32, 64, "K", "the place of a ninth sprite"
    expect_block 32, 96, "Y", "a sprite on another line"
