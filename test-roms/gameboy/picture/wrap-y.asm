; The background wraps from its bottom to its top
; Wrong: The background does not wrap from its bottom to its top
; Milestone: picture
; Needs: picture/scroll-far
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 3, 1, 1, SOLID_3
    put rSCY, 202
    show LCD_ON

    expect_alone 40, 78, 8, 8, "3", "the tile in row 3, column 5 with SCY = 202"
