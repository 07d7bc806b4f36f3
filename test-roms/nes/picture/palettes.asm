; The background has four palettes of three colours, from $3F01
; Wrong: A colour of the background does not come from entry 4 × palette + colour
; Milestone: picture
; Needs: picture/attribute-bytes picture/planes
; Rules: nes.ppu.attributes nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    seek $2000 + 32 * 9 + 8
    store PPUDATA, 1, 2, 3
    seek $2000 + 32 * 9 + 12
    store PPUDATA, 1, 2, 3
    seek $2000 + 32 * 9 + 16
    store PPUDATA, 1, 2, 3
    seek $2000 + 32 * 9 + 20
    store PPUDATA, 1, 2, 3
    seek $23C0 + 8 * 2 + 2
    store PPUDATA, $00, $55, $AA, $FF
    show BOTH

    expect_tile 8, 9, "R", "colour 1 of palette 0"
    expect_tile 9, 9, "G", "colour 2 of palette 0"
    expect_tile 10, 9, "W", "colour 3 of palette 0"
    expect_tile 12, 9, "B", "colour 1 of palette 1"
    expect_tile 13, 9, "Y", "colour 2 of palette 1"
    expect_tile 14, 9, "M", "colour 3 of palette 1"
    expect_tile 16, 9, "C", "colour 1 of palette 2"
    expect_tile 17, 9, "O", "colour 2 of palette 2"
    expect_tile 18, 9, "V", "colour 3 of palette 2"
    expect_tile 20, 9, "S", "colour 1 of palette 3"
    expect_tile 21, 9, "A", "colour 2 of palette 3"
    expect_tile 22, 9, "L", "colour 3 of palette 3"
