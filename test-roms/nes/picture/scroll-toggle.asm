; Reading PPUSTATUS makes the next write to PPUSCROLL a first one
; Wrong: Reading PPUSTATUS does not reset the write toggle of PPUSCROLL
; Milestone: picture
; Needs: picture/scroll-both
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 20, 12, SOLID
    wait_vblank
    set_view BOTH, 0, 0, 0
    store PPUSCROLL, 0
    lda PPUSTATUS
    store PPUSCROLL, 80, 32
    jmp @

    expect_tile 10, 8, "W", "the tile in column 20 of row 12, after a lone write, a read of $2002, and scroll 80 and 32,"
    expect_tile 12, 8, "K", "column 22"
