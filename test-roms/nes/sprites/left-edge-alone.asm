; Clipping the background leaves the sprites alone
; Wrong: Clearing bit 1 of PPUMASK also hides sprites in the leftmost 8 pixels
; Milestone: quirks
; Needs: sprites/left-edge picture/left-clip
; Rules: nes.ppu.left-clip
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 0, 64, SOLID, 0
    show %00011100

    expect_area 0, 66, 8, 4, "Y", "a sprite at X = 0"
    expect_area 8, 66, 4, 4, "K", "the backdrop"
