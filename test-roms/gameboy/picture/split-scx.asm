; SCX can change between lines
; Wrong: Writing SCX between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/scroll-x
; Rules: ppu.scroll
; Source: Pan Docs, "Mid-frame behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 0, 1, 18, SOLID_3
    put rLCDC, LCD_ON
    split rSCX, 0, 40

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "0", "the part below it"
