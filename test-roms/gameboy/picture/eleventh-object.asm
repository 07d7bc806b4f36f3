; A line shows no more than ten objects
; Wrong: A line shows more than ten objects
; Milestone: picture
; Needs: picture/ten-objects
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    row_of_objects 0, 12, 8, 40
    object 12, 140, 52, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 128, 40, 24, 8, "0", "where the eleventh and twelfth would be"
    expect_area 140, 52, 8, 8, "3", "an object on other lines"
