; Bit 0 of PPUMASK ANDs every colour with $30
; Wrong: Bit 0 of PPUMASK does not turn the picture grey
; Milestone: quirks
; Priority: high
; Needs: picture/planes picture/nametable
; Rules: nes.ppu.emphasis
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    seek $3F00
    store PPUDATA, $07, $16, $1A, $31
    put_tile 8, 8, 1
    put_tile 10, 8, 3
    show BOTH | 1

    expect_tile 8, 8, "L", "a tile in colour $16"
    expect_tile 10, 8, "W", "a tile in colour $31"
    expect_tile 12, 8, "A", "a backdrop of $07"
