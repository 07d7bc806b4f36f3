; New scroll values in blanking show in the next frame
; Wrong: A scroll that is changed while rendering is on does not take effect
; Milestone: picture
; Needs: picture/scroll-both picture/nametable-right ppu/vblank-rendering
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 20, 18, SOLID
    wait_vblank
    set_view BOTH, 1, 173, 170
    wait_vblank
    wait_vblank
    store PPUSCROLL, 80, 80
    store PPUCTRL, 0
    jmp @

    expect_tile 10, 8, "W", "the tile in column 20 of row 18, after the scroll became 80 each way and then $2000 became 0,"
    expect_tile 12, 8, "K", "column 22"
