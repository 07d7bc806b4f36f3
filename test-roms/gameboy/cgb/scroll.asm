; In colour too, SCX and SCY move the background by single pixels
; Wrong: In colour, SCX and SCY do not move the background by single pixels
; Milestone: cgb
; Needs: cgb/colours picture/scroll-x-fine picture/scroll-y-fine
; Rules: ppu.fetcher
; Source: Pan Docs, "Viewport position (Scrolling)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 6, 6, 1, 1, ROWS
    tiles MAP_0, 8, 6, 1, 1, COLUMNS
    put rSCX, 11
    put rSCY, 13
    show LCD_ON

    expect_area 37, 35, 8, 8, "K/K/K/W/K/W/W/W", "a tile with rows"
    expect_area 53, 35, 8, 8, "KKKWKWWW", "a tile with columns"
