; An object behind the background shows where that has colour 0
; Wrong: With attribute bit 7 set, an object does not show through background colour 0
; Milestone: picture
; Needs: picture/object-in-front
; Rules: ppu.priority.background
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, SOLID_3, BEHIND
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 40, 8, 8, "3", "the object"
