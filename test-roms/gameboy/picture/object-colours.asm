; An object's colours come from two bit planes
; Wrong: An object's two bit planes are combined wrongly
; Milestone: picture
; Needs: picture/object-position picture/bit-planes
; Rules: ppu.tile-data
; Source: Pan Docs, "Data format"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    three_objects 0
    show LCD_ON | LCD_OBJECTS

    expect_three_objects 1, 2, 3, with OBP0 and OBP1 = $E4
