; An attribute byte's pairs of bits go to the top left, top right, bottom left and bottom right
; Wrong: The quadrants of an attribute byte take the wrong pairs of its bits
; Milestone: picture
; Needs: picture/palettes
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $23C0, 64, %11100100
    show BOTH

    expect_area 66, 66, 12, 12, "W", "the top left quarter, with attributes of %11100100,"
    expect_area 82, 66, 12, 12, "M", "the top right quarter, with attributes of %11100100,"
    expect_area 66, 82, 12, 12, "V", "the bottom left quarter, with attributes of %11100100,"
    expect_area 82, 82, 12, 12, "L", "the bottom right quarter, with attributes of %11100100,"
