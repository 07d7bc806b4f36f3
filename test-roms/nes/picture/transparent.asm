; Colour 0 of every palette shows $3F00
; Wrong: Colour 0 of background palettes 1 to 3 does not show the backdrop at $3F00
; Milestone: picture
; Needs: picture/backdrop picture/palettes
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    FOR ENTRY, $3F04, $3F10, 4
        seek ENTRY
        store PPUDATA, $16
    ENDR
    put_tile 4, 9, SOLID
    seek $23C0 + 8 * 2 + 2
    store PPUDATA, $00, $55, $AA, $FF
    show BOTH

    expect_tile 9, 9, "K", "a blank tile in palette 0, with red at $3F04, $3F08 and $3F0C,"
    expect_tile 13, 9, "K", "a blank tile in palette 1, with red at $3F04, $3F08 and $3F0C,"
    expect_tile 17, 9, "K", "a blank tile in palette 2, with red at $3F04, $3F08 and $3F0C,"
    expect_tile 21, 9, "K", "a blank tile in palette 3, with red at $3F04, $3F08 and $3F0C,"
    expect_tile 4, 9, "W", "a solid tile"
