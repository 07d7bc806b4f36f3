; A later sprite shows through an earlier one's colour 0
; Wrong: The transparent pixels of a sprite hide a later sprite
; Milestone: picture
; Needs: sprites/order sprites/transparent
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, BLANK, 0
    sprite 2, 64, 64, SOLID, 1
    sprite 3, 96, 64, SOLID, 1
    sprite 4, 96, 64, BLANK, BEHIND
    show BOTH

    expect_block 64, 64, "C", "a solid sprite under a blank one"
    expect_block 96, 64, "C", "a solid sprite over a blank one"
    expect_block 128, 64, "K", "the backdrop"
