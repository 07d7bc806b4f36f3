; Setting both attribute bits 5 and 6 mirrors an object both ways
; Wrong: Setting both attribute bits 5 and 6 does not mirror an object both ways
; Milestone: picture
; Needs: picture/flip-x picture/flip-y
; Rules: ppu.flip
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 43, 45, SHAPE, FLIP_X | FLIP_Y
    show LCD_ON | LCD_OBJECTS

    expect_alone 43, 45, 8, 8, "{TURNED}", "the object"
