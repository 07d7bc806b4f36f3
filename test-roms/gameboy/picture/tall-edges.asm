; A tall object can show one half at the top or bottom of the screen
; Wrong: A tall object is cut off wrongly at the top or bottom of the screen
; Milestone: picture
; Needs: picture/tall picture/object-top-edge picture/object-bottom-edge
; Rules: ppu.object.size
; Source: Pan Docs, "Byte 0 - Y Position"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, -13, SOLID_2, 0
    object 1, 80, 138, SOLID_2, 0
    show LCD_ON | LCD_OBJECTS | LCD_TALL

    expect_alone 40, 0, 8, 3, "3", "the end of an object with Y = 3"
    expect_alone 80, 138, 8, 6, "2", "the start of an object with Y = 154"
