; Writing PPUADDR replaces the nametable that PPUCTRL chose
; Wrong: Writing PPUADDR does not replace the nametable that PPUCTRL chose, on which status bars rely
; Milestone: picture
; Needs: picture/scroll-by-address picture/nametable-right
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    put_tile 12, 8, SOLID, $2400
    wait_vblank
    set_view BOTH, 1, 0, 0
    seek $0000
    store PPUSCROLL, 0, 0
    jmp @

    expect_tile 8, 8, "W", "a tile of $2000, after 1 was written to $2000 and $0000 to $2006,"
    expect_tile 12, 8, "K", "the place of a tile of $2400"
