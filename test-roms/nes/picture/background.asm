; The background shows the tiles that its nametable names
; Wrong: The background does not show the tile that its nametable names
; Stuck: The background is not drawn
; Milestone: picture
; Rules: nes.ppu.background
; Source: NESdev wiki, "PPU nametables"

INCLUDE "include/check.inc"

Main:
    seek $3F00
    REPT 4
        store PPUDATA, $0F, $30, $30, $30
    ENDR
    seek $2000
    repeat PPUDATA, 256, 0
    seek $2000 + 32 * 4 + 3
    store PPUDATA, 3
    seek $2000
    store PPUSCROLL, 0, 0
    store PPUMASK, %00001010
:   jmp :-

    expect_area 26, 34, 4, 4, "W", "the solid tile in row 4, column 3"
    expect_area 42, 34, 4, 4, "K", "the blank tile in row 4, column 5"
