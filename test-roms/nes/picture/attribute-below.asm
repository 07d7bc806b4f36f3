; The nametable at $2800 has its own attributes, counted from its own top
; Wrong: The nametable at $2800 is not coloured by its own attributes, counted from its own top
; Milestone: picture
; Needs: picture/attribute-scroll-y picture/scroll-into-below
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $2800, 960, SOLID
    fill_ppu $2BC0, 64, %11100100
    show BOTH, 0, 0, 112

    expect_area 64, 96, 32, 30, "W", "the end of $2000"
    expect_area 66, 130, 12, 12, "W", "the top left quarter of the first square of $2800"
    expect_area 82, 130, 12, 12, "M", "the top right quarter of the first square of $2800"
    expect_area 66, 146, 12, 12, "V", "the bottom left quarter of the first square of $2800"
    expect_area 82, 146, 12, 12, "L", "the bottom right quarter of the first square of $2800"
