; The hidden left column shows the backdrop
; Wrong: The hidden left column does not show the backdrop
; Milestone: quirks
; Needs: picture/left-clip picture/backdrop
; Rules: nes.ppu.left-clip
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 512, SOLID
    seek $3F00
    store PPUDATA, $31
    show %00011000

    expect_area 0, 64, 8, 8, "S", "column 0"
    expect_area 8, 64, 8, 8, "W", "column 1"
