; Y scroll written in mid-frame waits for the next frame
; Wrong: Y scroll written in the middle of a frame takes effect before the next frame
; Milestone: picture
; Needs: split/scroll-x picture/scroll-down
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_tile 8, 22, SOLID
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUSCROLL, 0, 32
    end_frame

    expect_tile 8, 22, "W", "row 22, after Y scroll 32 was written on line 120,"
    expect_tile 8, 18, "K", "row 18"
