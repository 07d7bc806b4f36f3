; The ten objects of a line are the first in OAM
; Wrong: The ten objects kept on a line are not the first ten in OAM
; Milestone: picture
; Needs: picture/eleventh-object
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    row_of_objects 0, 10, 32, 40
    object 10, 8, 40, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 8, 40, 8, 8, "0", "the eleventh in OAM, which is leftmost,"
    expect_area 32, 40, 120, 8, "333333330000", "the first ten"
