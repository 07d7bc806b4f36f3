; A line can show ten objects
; Wrong: A line does not show ten objects
; Milestone: picture
; Needs: picture/object-position
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    row_of_objects 0, 10, 8, 40
    show LCD_ON | LCD_OBJECTS

    expect_area 8, 40, 120, 8, "333333330000", "a row of ten"
