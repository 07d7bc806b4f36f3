; Scrolling by pixels shows parts of tiles at each edge
; Wrong: With SCX or SCY no multiple of 8, the part of a tile at an edge of the screen is wrong
; Milestone: picture
; Needs: picture/scroll-x-fine picture/scroll-y-fine picture/edges
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 0, 0, 21, 19, SOLID_3
    tiles MAP_0, 1, 1, 19, 17, BLANK
    put rSCX, 3
    put rSCY, 5
    show LCD_ON

    expect_area 0, 8, 8, 120, "33333000", "the left edge"
    expect_area 152, 8, 8, 120, "00000333", "the right edge, which shows a 21st tile,"
    expect_area 8, 0, 144, 8, "3/3/3/0/0/0/0/0", "the top edge"
    expect_area 8, 136, 144, 8, "0/0/0/3/3/3/3/3", "the bottom edge"
