; An object is flipped first, and then cut off
; Wrong: A flipped object that is partly off the screen shows the wrong part
; Milestone: picture
; Needs: picture/flip-both picture/object-left-edge picture/object-top-edge
; Rules: ppu.flip ppu.object.position
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, -3, -2, SHAPE, FLIP_X | FLIP_Y
    show LCD_ON | LCD_OBJECTS

    expect_alone 0, 0, 5, 6, "30000/00003/00003/03333/00003/33333", "the part on the screen"
