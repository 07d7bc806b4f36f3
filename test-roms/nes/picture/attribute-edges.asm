; The palette changes exactly at the edge of a quadrant
; Wrong: The palette changes a few pixels from the edge of an attribute quadrant
; Milestone: picture
; Needs: picture/attribute-quadrants picture/position-x picture/position-y
; Rules: nes.ppu.attributes nes.ppu.background
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $23C0, 64, %11100100
    show BOTH

    expect_area 32, 64, 192, 16, "WWWWWWWWWWWWWWWWMMMMMMMMMMMMMMMM", "the upper half of a row of attribute bytes of %11100100"
    expect_area 32, 80, 192, 16, "VVVVVVVVVVVVVVVVLLLLLLLLLLLLLLLL", "the lower half"
