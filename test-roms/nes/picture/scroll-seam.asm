; With fine Y scroll, line 0 of the next nametable follows line 239
; Wrong: With fine Y scroll, lines are lost or added where one nametable meets the next
; Milestone: picture
; Needs: picture/fine-y-1 picture/fine-y-6 picture/scroll-into-below
; Rules: nes.ppu.scroll-counters
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 29, ROWS
    put_tile 8, 0, ROWS, $2800
    show BOTH, 0, 0, 115

    expect_area 66, 117, 4, 16, "W/W/W/K/W/K/K/K/W/W/W/K/W/K/K/K", "the last row of $2000 and the first of $2800, with Y scroll 115,"
