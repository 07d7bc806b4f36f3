; Rendering switched on in mid-frame starts from the VRAM address
; Wrong: Rendering that is switched on in the middle of a frame does not start from the VRAM address
; Milestone: picture
; Needs: split/rendering-off split/address
; Rules: nes.ppu.layers nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 4, 160, SOLID
    every_frame 0, 0, 0, 0
    wait_lines 21 + 120
    seek $0000
    store PPUMASK, BOTH
    end_frame

    expect_area 64, 162, 128, 20, "W", "rows 4 to 8, with rendering from line 120,"
    expect_area 64, 34, 128, 36, "K", "the top of the screen"
