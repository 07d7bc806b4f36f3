; BGP can change between lines
; Wrong: Writing BGP between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/palette
; Rules: ppu.palette
; Source: Pan Docs, "LCD Monochrome Palettes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 0, 1, 18, SOLID_3
    put rLCDC, LCD_ON
    split rBGP, SHADES, %01_10_01_00

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "1", "the part below it"
