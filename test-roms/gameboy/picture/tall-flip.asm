; A tall object is mirrored as a whole
; Wrong: A tall object is not mirrored as a whole, with its two tiles changing places when it is upside down
; Milestone: picture
; Needs: picture/tall picture/flip-both
; Rules: ppu.flip ppu.object.size
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 43, SHAPE, FLIP_Y
    object 1, 80, 43, SHAPE, FLIP_X
    show LCD_ON | LCD_OBJECTS | LCD_TALL

    expect_area 40, 43, 8, 8, "0/0/0/3/0/3/3/3", "the top half of an object with attribute bit 6"
    expect_area 40, 51, 8, 8, "{UPSIDE_DOWN}", "its lower half"
    expect_area 80, 43, 8, 8, "{MIRRORED}", "the top half of an object with attribute bit 5"
    expect_area 80, 51, 8, 8, "3/3/3/0/3/0/0/0", "its lower half"
