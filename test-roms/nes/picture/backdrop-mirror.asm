; Writing $3F10 sets the backdrop
; Wrong: Writing $3F10 does not set the backdrop, as writing $3F00 does
; Milestone: picture
; Needs: picture/backdrop ppu/palette-shared
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    seek $3F10
    store PPUDATA, $31
    show BOTH

    expect_tile 12, 8, "S", "a blank tile"
    expect_tile 8, 8, "W", "a solid tile"
