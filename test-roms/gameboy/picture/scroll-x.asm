; SCX moves the background left
; Wrong: SCX does not move the background left
; Milestone: picture
; Needs: picture/position
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 10, 5, 1, 1, SOLID_3
    put rSCX, 24
    show LCD_ON

    expect_alone 56, 40, 8, 8, "3", "the tile in row 5, column 10 with SCX = 24"
