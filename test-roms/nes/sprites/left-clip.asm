; Clearing bit 2 of PPUMASK hides sprites in the leftmost 8 pixels
; Wrong: Clearing bit 2 of PPUMASK does not hide the sprites in just the leftmost 8 pixels
; Milestone: picture
; Needs: sprites/left-edge
; Rules: nes.ppu.left-clip
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 4, 64, SOLID, 0
    show %00011010

    expect_area 0, 66, 8, 4, "K", "the place of the left half of a sprite at X = 4"
    expect_area 8, 66, 4, 4, "Y", "its right half"
