; The low three bits of SCY move the background by pixels
; Wrong: The low three bits of SCY do not move the background by pixels
; Milestone: picture
; Needs: picture/scroll-y
; Rules: ppu.scroll
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 10, 1, 1, SOLID_3
    put rSCY, 21
    show LCD_ON

    expect_alone 40, 59, 8, 8, "3", "the tile in row 10, column 5 with SCY = 21"
