; The background shows the tiles that its nametable names
; Wrong: The background does not show the tiles that its nametable names
; Stuck: The background is not drawn
; Milestone: picture
; Needs: ppu/address ppu/vblank-once
; Rules: nes.ppu.tiles nes.ppu.background
; Source: NESdev wiki, "PPU nametables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    seek $3F00
    REPT 4
        store PPUDATA, $0F, $30, $30, $30
    ENDR
    fill_ppu $2000, 512, SOLID
    fill_ppu $2200, 448, BLANK
    show BOTH

    expect_area 64, 48, 128, 32, "W", "the upper half, of solid tiles,"
    expect_area 64, 176, 128, 32, "K", "the lower half, of blank ones,"
