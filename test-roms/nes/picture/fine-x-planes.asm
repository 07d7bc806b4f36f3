; Fine X scroll moves both planes alike
; Wrong: With fine X scroll, the two bit planes of a tile part company
; Milestone: picture
; Needs: picture/fine-x-1 picture/fine-x-6 picture/planes
; Rules: nes.ppu.background
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    seek $2000 + 32 * 8 + 8
    store PPUDATA, 1, 2, 3
    show BOTH, 0, 3, 0

    expect_area 57, 66, 32, 4, "KKKKRRRRRRRRGGGGGGGGWWWWWWWWKKKK", "tiles in colours 1, 2 and 3, with X scroll 3,"
