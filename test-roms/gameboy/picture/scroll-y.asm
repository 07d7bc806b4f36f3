; SCY moves the background up
; Wrong: SCY does not move the background up
; Milestone: picture
; Needs: picture/position
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 10, 1, 1, SOLID_3
    put rSCY, 24
    show LCD_ON

    expect_alone 40, 56, 8, 8, "3", "the tile in row 10, column 5 with SCY = 24"
