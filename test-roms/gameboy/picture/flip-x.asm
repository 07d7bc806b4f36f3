; Attribute bit 5 mirrors an object from left to right
; Wrong: Attribute bit 5 does not mirror an object from left to right
; Milestone: picture
; Needs: picture/object-shape
; Rules: ppu.flip
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 43, 45, SHAPE, FLIP_X
    show LCD_ON | LCD_OBJECTS

    expect_alone 43, 45, 8, 8, "{MIRRORED}", "the object"
