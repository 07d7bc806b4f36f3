; Rendering can be switched off in mid-frame
; Wrong: Switching rendering off in the middle of a frame does not blank just the lines below
; Milestone: picture
; Needs: split/scroll-x picture/rendering-off
; Rules: nes.ppu.layers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, SOLID, $2000
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUMASK, 0
    end_frame

    expect_area 130, 48, 4, 48, "W", "column 16 above the split"
    expect_area 130, 144, 4, 48, "K", "column 16 below it"
