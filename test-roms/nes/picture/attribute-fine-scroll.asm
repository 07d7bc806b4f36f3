; Attributes follow fine scroll to the pixel
; Wrong: Attributes do not follow fine scroll to the pixel
; Milestone: picture
; Needs: picture/attribute-edges picture/attribute-scroll-x picture/attribute-scroll-y picture/fine-x-1
; Needs: picture/fine-x-6 picture/fine-y-1 picture/fine-y-6
; Rules: nes.ppu.attributes nes.ppu.background
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $23C0, 64, %11100100
    show BOTH, 0, 5, 3

    expect_area 27, 61, 192, 16, "WWWWWWWWWWWWWWWWMMMMMMMMMMMMMMMM", "the upper half of a row of attribute bytes, with scroll 5 and 3,"
    expect_area 27, 77, 192, 16, "VVVVVVVVVVVVVVVVLLLLLLLLLLLLLLLL", "the lower half"
