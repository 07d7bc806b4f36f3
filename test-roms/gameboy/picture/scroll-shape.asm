; Scrolling by pixels moves what is inside each tile with it
; Wrong: Scrolling by pixels takes the wrong row or column from inside a tile
; Milestone: picture
; Needs: picture/scroll-x-fine picture/scroll-y-fine picture/tile-rows picture/tile-columns
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 5, 1, 1, SHAPE
    put rSCX, 3
    put rSCY, 5
    show LCD_ON

    expect_alone 37, 35, 8, 8, "{UPRIGHT}", "the tile with SCX = 3, SCY = 5"
