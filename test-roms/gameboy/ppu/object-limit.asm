; Objects off the side of the screen count towards the ten of a line
; Wrong: Objects off the side of the screen do not count towards the ten of a line
; Milestone: quirks
; Needs: picture/limit-by-order
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, -8, 40, SOLID_3, 0
    object 1, -8, 40, SOLID_3, 0
    object 2, 160, 40, SOLID_3, 0
    object 3, 160, 40, SOLID_3, 0
    row_of_objects 4, 9, 8, 40
    show LCD_ON | LCD_OBJECTS

    expect_area 8, 40, 72, 8, "333333330000", "the six objects after four hidden ones"
    expect_area 80, 40, 36, 8, "0", "where three more would be"
