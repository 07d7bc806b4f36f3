; Attributes scroll down with their tiles
; Wrong: Attributes do not scroll down with their tiles
; Milestone: picture
; Needs: picture/attribute-quadrants picture/scroll-down
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $23C0, 64, %11100100
    show BOTH, 0, 0, 24

    expect_area 66, 42, 12, 12, "W", "the top left quarter of a square, with Y scroll 24,"
    expect_area 82, 42, 12, 12, "M", "the top right quarter of a square, with Y scroll 24,"
    expect_area 66, 58, 12, 12, "V", "the bottom left quarter of a square, with Y scroll 24,"
    expect_area 82, 58, 12, 12, "L", "the bottom right quarter of a square, with Y scroll 24,"
