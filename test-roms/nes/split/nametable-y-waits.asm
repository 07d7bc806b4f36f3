; Bit 1 of PPUCTRL written in mid-frame waits for the next frame
; Wrong: Bit 1 of PPUCTRL written in the middle of a frame takes effect before the next frame
; Milestone: picture
; Needs: split/scroll-x picture/nametable-below
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, SOLID, $2000
    put_column 8, SOLID, $2800
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUCTRL, $82
    end_frame

    expect_area 130, 48, 4, 48, "W", "a column of $2000 above the split"
    expect_area 130, 144, 4, 48, "W", "a column of $2000 below it"
    expect_area 66, 48, 4, 48, "K", "a column of $2800 above the split"
    expect_area 66, 144, 4, 48, "K", "a column of $2800 below it"
