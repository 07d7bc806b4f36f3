; All forty objects can show
; Wrong: Not all of the forty objects show, although no line has more than four
; Milestone: picture
; Needs: picture/object-position
; Rules: ppu.object.position
; Source: Pan Docs, "Object Attribute Memory (OAM)"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    FOR N, 40
        object N, 40 + 16 * (N % 4), 24 + 8 * (N / 4), SOLID_3, 0
    ENDR
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 24, 64, 80, "3333333300000000", "ten rows of four objects"
