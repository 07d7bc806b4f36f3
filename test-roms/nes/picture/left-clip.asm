; Clearing bit 1 of PPUMASK hides the leftmost 8 pixels of the background
; Wrong: Clearing bit 1 of PPUMASK does not hide just the leftmost 8 pixels of the background
; Milestone: picture
; Needs: picture/side-edges
; Rules: nes.ppu.left-clip
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 512, SOLID
    show %00011100

    expect_area 0, 64, 8, 8, "K", "column 0"
    expect_area 8, 64, 8, 8, "W", "column 1"
