; Bit 0 of PPUCTRL can change in mid-frame
; Wrong: Bit 0 of PPUCTRL written in the middle of a frame does not switch nametables for just the lines below
; Milestone: picture
; Needs: split/scroll-x picture/nametable-right
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_column 16, SOLID, $2000
    put_column 8, SOLID, $2400
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUCTRL, $81
    end_frame

    expect_area 130, 48, 4, 48, "W", "a column of $2000 above the split"
    expect_area 130, 144, 4, 48, "K", "a column of $2000 below it"
    expect_area 66, 48, 4, 48, "K", "a column of $2400 above the split"
    expect_area 66, 144, 4, 48, "W", "a column of $2400 below it"
