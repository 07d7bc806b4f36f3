; Each attribute byte covers 32 by 32 pixels, eight to a row
; Wrong: An attribute byte does not colour its own 32 by 32 pixels
; Milestone: picture
; Needs: picture/attribute picture/nametable
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    seek $23C0 + 8 * 0 + 1
    store PPUDATA, $55
    seek $23C0 + 8 * 2 + 4
    store PPUDATA, $55
    seek $23C0 + 8 * 5 + 2
    store PPUDATA, $55
    seek $23C0 + 8 * 6 + 7
    store PPUDATA, $55
    show BOTH

    expect_area 34, 10, 20, 20, "M", "the square of byte 1"
    expect_area 130, 74, 20, 20, "M", "the square of byte 20"
    expect_area 66, 170, 20, 20, "M", "the square of byte 42"
    expect_area 226, 202, 20, 20, "M", "the square of byte 55"
    expect_area 66, 34, 60, 60, "W", "the squares of bytes 10, 11, 18 and 19, which are 0,"
    expect_area 162, 66, 28, 28, "W", "the square of byte 21, which is 0,"
