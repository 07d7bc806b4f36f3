; The low three bits of SCX move the background by pixels
; Wrong: The low three bits of SCX do not move the background by pixels
; Milestone: picture
; Needs: picture/scroll-x
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 10, 5, 1, 1, SOLID_3
    put rSCX, 21
    show LCD_ON

    expect_alone 59, 40, 8, 8, "3", "the tile in row 5, column 10 with SCX = 21"
