; A line's first two tiles are fetched during the line before
; Wrong: The second column of tiles is drawn from another line than the rest
; Milestone: picture
; Needs: picture/tile-rows picture/position-x
; Rules: nes.ppu.background
; Source: NESdev wiki, "PPU rendering"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 1, 8, ROWS
    show BOTH

    expect_area 8, 63, 8, 10, "K/W/W/W/K/W/K/K/K/K", "a tile in column 1 with rows 0, 1, 2 and 4 set"
