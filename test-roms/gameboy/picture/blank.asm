; A background of colour 0 has the shade in bits 0 and 1 of BGP
; Wrong: A background of colour 0 does not take its shade from bits 0 and 1 of BGP
; Stuck: The background is not drawn in four shades
; Milestone: picture
; Rules: ppu.palette
; Source: Pan Docs, "FF47 - BGP"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rBGP, %01_01_01_10
    show LCD_ON

    expect_area 72, 64, 16, 16, "2", "the screen with BGP = $56"
