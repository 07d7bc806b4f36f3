; Scrolling does not move objects
; Wrong: SCX or SCY moves objects
; Milestone: picture
; Needs: picture/object-shape
; Rules: ppu.object.position
; Source: Pan Docs, "Object Attribute Memory (OAM)"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, SHAPE, 0
    object 1, 61, 40, SHAPE, 0
    put rSCX, 21
    put rSCY, 19
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 40, 8, 8, "{UPRIGHT}", "an object, with SCX = 21 and SCY = 19,"
    expect_alone 61, 40, 8, 8, "{UPRIGHT}", "a second object"
