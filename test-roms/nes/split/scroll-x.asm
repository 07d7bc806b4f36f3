; X scroll written in mid-frame applies from the next line
; Wrong: X scroll written in the middle of a frame does not apply to just the lines below, as status bars need
; Milestone: picture
; Needs: picture/scroll-right ppu/vblank-length ppu/vblank-rendering cpu/adc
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
    wait_lines 21 + 120
    store PPUSCROLL, 64, 0
    end_frame

    expect_area 130, 48, 4, 48, "W", "the place of column 16 above the split"
    expect_area 130, 144, 4, 48, "K", "the place of column 16 below it"
    expect_area 66, 48, 4, 48, "K", "its place with X scroll 64 above the split"
    expect_area 66, 144, 4, 48, "W", "its place with X scroll 64 below it"
