; The limit of ten objects is for each line
; Wrong: The limit of ten objects is not applied to each line by itself, or counts objects on a line that they do not cover
; Milestone: picture
; Needs: picture/eleventh-object picture/forty-objects
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    row_of_objects 0, 10, 8, 40
    object 10, 140, 44, SOLID_3, 0
    row_of_objects 11, 10, 8, 56
    show LCD_ON | LCD_OBJECTS

    expect_area 140, 44, 8, 8, "0/0/0/0/3/3/3/3", "an eleventh object whose lower half is below the ten"
    expect_area 8, 56, 120, 8, "333333330000", "a second row of ten"
