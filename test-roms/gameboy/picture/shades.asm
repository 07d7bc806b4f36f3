; Shade 0 is the lightest, and shade 3 the darkest
; Wrong: The four shades are not shown from light to dark
; Milestone: picture
; Needs: picture/blank
; Rules: ppu.palette
; Source: Pan Docs, "FF47 - BGP"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rBGP, $FF
    show LCD_ON

    expect_area 72, 64, 16, 16, "3", "the screen with BGP = $FF"
    expect_more brightness, 0, 1
    expect_more brightness, 1, 2
    expect_more brightness, 2, 3
