; Sprites do not scroll
; Wrong: Sprites move with the scroll
; Milestone: picture
; Needs: sprites/palette picture/scroll-both
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, SOLID, 0
    show BOTH, 3, 21, 21

    expect_block 64, 64, "Y", "a sprite, with scroll 21 each way,"
    expect_block 43, 43, "K", "the place to which it would scroll"
