; Clipping the sprites leaves the background alone
; Wrong: Clearing bit 2 of PPUMASK also hides the background in the leftmost 8 pixels
; Milestone: quirks
; Needs: sprites/left-clip sprites/in-front picture/side-edges
; Rules: nes.ppu.left-clip
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    show %00011010

    expect_area 0, 66, 8, 4, "W", "a solid tile in column 0"
    expect_area 8, 130, 4, 4, "K", "the backdrop"
