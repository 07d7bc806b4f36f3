; Attribute bit 6 mirrors an object from top to bottom
; Wrong: Attribute bit 6 does not mirror an object from top to bottom
; Milestone: picture
; Needs: picture/object-shape
; Rules: ppu.flip
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 43, 45, SHAPE, FLIP_Y
    show LCD_ON | LCD_OBJECTS

    expect_alone 43, 45, 8, 8, "{UPSIDE_DOWN}", "the object"
