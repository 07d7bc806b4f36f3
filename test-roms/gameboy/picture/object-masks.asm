; An object behind the background still hides the objects under it
; Wrong: An object that the background covers does not hide the objects under it
; Milestone: quirks
; Needs: picture/objects-by-order picture/object-behind
; Rules: ppu.priority.background
; Source: Pan Docs, "Drawing priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 5, 1, 1, SOLID_2
    object 0, 40, 40, SOLID_1, BEHIND
    object 1, 40, 40, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 40, 8, 8, "2", "the background over both"
