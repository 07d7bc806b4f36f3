; An object shows its tile upright
; Wrong: An object that is not flipped shows its tile's rows or columns in the wrong order
; Milestone: picture
; Needs: picture/object-position picture/tile-rows picture/tile-columns
; Rules: ppu.tile-data
; Source: Pan Docs, "Data format"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 43, 45, SHAPE, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 43, 45, 8, 8, "{UPRIGHT}", "the object"
