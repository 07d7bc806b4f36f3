; With bit 2 of PPUMASK set, sprites are drawn in the leftmost 8 pixels
; Wrong: Sprites are missing from the leftmost 8 pixels, though bit 2 of PPUMASK is set
; Milestone: picture
; Needs: sprites/position-x
; Rules: nes.ppu.sprites nes.ppu.left-clip
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 0, 64, SOLID, 0
    show BOTH

    expect_area 0, 66, 8, 4, "Y", "a sprite at X = 0"
    expect_area 8, 66, 4, 4, "K", "the backdrop"
