; An object is at X - 8, Y - 16
; Wrong: An object does not cover exactly the 8 by 8 pixels from X - 8, Y - 16
; Milestone: picture
; Needs: picture/object-shade picture/position
; Rules: ppu.object.position
; Source: Pan Docs, "Byte 0 - Y Position" and "Byte 1 - X Position"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, SOLID_3, 0
    object 1, 139, 131, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 40, 8, 8, "3", "the object with X = 48, Y = 56"
    expect_alone 139, 131, 8, 8, "3", "the object with X = 147, Y = 147"
