; Writing PPUADDR in blanking also sets the scroll
; Wrong: Writing PPUADDR does not also set the scroll and nametable
; Milestone: picture
; Needs: picture/scroll-both picture/nametable-below
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 20, 18, SOLID, $2800
    wait_vblank
    set_view BOTH, 0, 0, 0
    seek $0800 + 32 * 10 + 10
    jmp @

    expect_tile 10, 8, "W", "the tile in column 20 of row 18 of $2800, after the address $094A,"
    expect_tile 12, 8, "K", "column 22"
