; BGP does not shade objects
; Wrong: BGP changes the shades of objects
; Milestone: picture
; Needs: picture/object-palette-0 picture/palette
; Rules: ppu.palette
; Source: Pan Docs, "FF47 - BGP"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    three_objects 0
    put rBGP, %01_11_10_00
    show LCD_ON | LCD_OBJECTS

    expect_three_objects 1, 2, 3, with BGP = $78
