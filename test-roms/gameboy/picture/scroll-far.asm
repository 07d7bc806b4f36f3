; SCX and SCY reach the far corner of the map
; Wrong: SCX and SCY do not reach the far corner of the map
; Milestone: picture
; Needs: picture/scroll-x-fine picture/scroll-y-fine
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 30, 29, 1, 1, SOLID_3
    put rSCX, 134
    put rSCY, 131
    show LCD_ON

    expect_alone 106, 101, 8, 8, "3", "the tile in row 29, column 30 with SCX = 134, SCY = 131"
