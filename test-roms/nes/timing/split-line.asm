; X scroll written in the middle of a line applies from the next one
; Wrong: X scroll written in the middle of a line does not apply from the very next line
; Milestone: timing
; Needs: split/scroll-x timing/vblank-end picture/position-y
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, SOLID, $2000
    every_frame BOTH, 0, 0, 0
    wait 6960 - FRAME_SET_UP
    store PPUSCROLL, 64, 0
    end_frame

    expect_area 66, 33, 4, 8, "K", "lines 33 to 40, with a write half way along line 40,"
    expect_area 66, 41, 4, 8, "W", "lines 41 to 48"
