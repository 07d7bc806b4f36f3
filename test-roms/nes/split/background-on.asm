; The scroll counters run while only sprites are shown
; Wrong: Background that is shown from the middle of a frame, with sprites on throughout, is in the wrong place
; Milestone: quirks
; Needs: split/scroll-x sprites/alone picture/background-alone
; Rules: nes.ppu.layers nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_tile 8, 8, SOLID
    put_tile 8, 22, SOLID
    every_frame SPRITES, 0, 0, 0
    wait_lines 21 + 120
    store PPUMASK, BOTH
    end_frame

    expect_tile 8, 8, "K", "row 8, above the split,"
    expect_tile 8, 22, "W", "row 22, below it,"
