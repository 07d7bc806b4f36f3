; An object is cut off by the bottom edge of the screen
; Wrong: An object that is partly beyond the bottom edge of the screen is not cut off there
; Stuck: An object that is partly beyond the bottom edge of the screen stops the emulator
; Milestone: picture
; Needs: picture/object-shape picture/edges
; Rules: ppu.object.position
; Source: Pan Docs, "Byte 0 - Y Position"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 139, SHAPE, 0
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 139, 8, 5, "33333330/30000000/33330000/30000030/30000000", "the part on the screen"
    expect_area 38, 0, 12, 8, "0", "the opposite edge"
