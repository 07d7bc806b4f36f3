; Writes to $2006, $2005, $2005 and $2006 set the whole scroll in mid-frame
; Wrong: Writes to $2006, $2005, $2005 and $2006 in the middle of a frame do not set the whole scroll
; Milestone: picture
; Needs: split/address split/fine-x ppu/temporary-address
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    put_tile 16, 20, SOLID, $2800
    put_tile 16, 21, SOLID, $2800
    put_tile 16, 22, SOLID, $2800
    put_tile 16, 23, SOLID, $2800
    put_tile 16, 24, SOLID, $2800
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUADDR, 2 << 2
    store PPUSCROLL, 128, 69
    store PPUADDR, LOW((128 & $F8) << 2) | 69 >> 3
    end_frame

    expect_area 56, 162, 16, 20, "KK..WWWWWW..KKKK", "column 16 of rows 20 to 24 of $2800, with scroll 69 and 128 from line 120,"
    expect_area 56, 130, 16, 12, "K", "the rows above them"
