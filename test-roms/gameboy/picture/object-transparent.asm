; Colour 0 of an object is transparent
; Wrong: Colour 0 of an object is not transparent
; Milestone: picture
; Needs: picture/object-shape
; Rules: ppu.palette
; Source: Pan Docs, "FF48-FF49 - OBP0, OBP1"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 5, 1, 1, SOLID_3
    object 0, 40, 40, BLANK, 0
    object 1, 80, 40, COLUMNS, 0
    put rOBP0, %11_10_01_01
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 8, 8, "3", "the background under a blank object"
    expect_area 80, 40, 8, 8, "33303000", "an object whose palette gives colour 0 shade 1"
