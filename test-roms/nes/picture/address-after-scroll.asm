; PPUADDR's first write clears the top bit of fine Y scroll
; Wrong: Two writes to PPUADDR do not replace all that PPUSCROLL left in the address (the first should clear bit 14)
; Milestone: picture
; Needs: picture/scroll-by-address picture/fine-y
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    wait_vblank
    set_view BOTH, 0, 0, 4
    seek $0000
    jmp @

    expect_area 66, 60, 4, 12, "K/K/K/././././././W/W/.", "the tile in row 8, after a Y scroll of 4 and then the address $0000,"
