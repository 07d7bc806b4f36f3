; Fine X scroll can change in mid-frame
; Wrong: Fine X scroll written in the middle of a frame does not apply to just the lines below
; Milestone: picture
; Needs: split/scroll-x picture/fine-x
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
    store PPUSCROLL, 5, 0
    end_frame

    expect_area 120, 48, 16, 48, "KKKKKKK..WWWWWW.", "column 16 above the split"
    expect_area 120, 144, 16, 48, "KK..WWWWWW..KKKK", "column 16 below it, with X scroll 5,"
