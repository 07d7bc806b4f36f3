; Bit 6 of PPUMASK tints the picture green
; Wrong: The emphasis bits of PPUMASK do not tint the picture
; Milestone: quirks
; Priority: high
; Needs: picture/nametable
; Rules: nes.ppu.emphasis
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    seek $3F03
    store PPUDATA, $10
    show BOTH | $40

    expect_tile 8, 8, "l", "a light grey tile with bit 6 set"
    expect_tile 8, 8, "k", "the same tile"
