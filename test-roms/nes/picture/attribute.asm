; The attribute table picks the palette
; Wrong: The attribute table does not pick the palette
; Milestone: picture
; Needs: picture/palette
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 512, SOLID
    fill_ppu $23C0, 64, $55
    show BOTH

    expect_area 64, 48, 128, 32, "M", "colour 3, with every attribute byte $55,"
    expect_area 64, 176, 128, 32, "K", "a blank tile"
