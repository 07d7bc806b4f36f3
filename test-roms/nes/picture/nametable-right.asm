; Bit 0 of PPUCTRL shows the nametable at $2400
; Wrong: Bit 0 of PPUCTRL does not show the nametable at $2400
; Milestone: picture
; Needs: picture/nametable cartridge/vertical
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU registers"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    put_tile 12, 8, SOLID, $2400
    show BOTH, 1

    expect_tile 12, 8, "W", "a tile of $2400"
    expect_tile 8, 8, "K", "the place of a tile of $2000"
