; The background wraps from its right edge to its left
; Wrong: The background does not wrap from its right edge to the start of the same row
; Milestone: picture
; Needs: picture/scroll-far
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 5, 1, 1, SOLID_3
    put rSCX, 202
    show LCD_ON

    expect_alone 78, 40, 8, 8, "3", "the tile in row 5, column 3 with SCX = 202"
