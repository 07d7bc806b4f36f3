; PPUADDR written in mid-frame moves the view at once
; Wrong: PPUADDR written in the middle of a frame does not move the view, as vertical splits need
; Milestone: picture
; Needs: split/scroll-x picture/nametable-below
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    fill_ppu $2800 + 32 * 4, 160, SOLID
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    seek $0800
    end_frame

    expect_area 64, 162, 128, 20, "W", "rows 4 to 8 of $2800, after the address $0800 on line 120,"
    expect_area 64, 130, 128, 12, "K", "the rows above them"
    expect_area 64, 202, 128, 20, "K", "the rows below them"
    expect_area 64, 34, 128, 36, "K", "the top of the screen"
