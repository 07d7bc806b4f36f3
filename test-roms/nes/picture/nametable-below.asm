; Bit 1 of PPUCTRL shows the nametable at $2800
; Wrong: Bit 1 of PPUCTRL does not show the nametable at $2800
; Milestone: picture
; Needs: picture/nametable cartridge/horizontal
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    put_tile 12, 8, SOLID, $2800
    show BOTH, 2

    expect_tile 12, 8, "W", "a tile of $2800"
    expect_tile 8, 8, "K", "the place of a tile of $2000"
