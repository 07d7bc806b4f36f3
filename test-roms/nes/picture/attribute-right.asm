; The nametable at $2400 has its own attributes
; Wrong: The nametable at $2400 is not coloured by its own attributes
; Milestone: picture
; Needs: picture/attribute-scroll-x picture/scroll-into-right
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $2400, 960, SOLID
    fill_ppu $27C0, 64, $55
    show BOTH, 0, 128, 0

    expect_area 96, 64, 30, 32, "W", "the end of $2000"
    expect_area 130, 64, 96, 32, "M", "the start of $2400"
