; Priority is decided pixel by pixel, after scrolling
; Wrong: A sprite behind scrolled background is hidden in the wrong pixels
; Milestone: picture
; Needs: sprites/behind-shows sprites/columns picture/fine-x-1 picture/fine-x-6
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 10, 8, COLUMNS
    sprite 1, 69, 64, SOLID, BEHIND
    show BOTH, 0, 11, 0

    expect_area 69, 66, 8, 4, "WWWYWYYY", "a sprite behind a tile of %11101000, with X scroll 11,"
