; Transparent pixels show the colour at $3F00
; Wrong: Transparent pixels do not show the backdrop colour at $3F00
; Milestone: picture
; Needs: picture/palette
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 512, SOLID
    ; Written to each first entry, in case they are wrongly one.
    FOR ENTRY, $3F1C, $3EFC, -4
        seek ENTRY
        store PPUDATA, $31
    ENDR
    show BOTH

    expect_area 64, 176, 128, 32, "S", "the lower half, of blank tiles,"
    expect_area 64, 48, 128, 32, "W", "the upper half, of solid ones,"
