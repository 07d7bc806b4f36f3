; An object is cut off by the top edge of the screen
; Wrong: An object that is partly beyond the top edge of the screen is not cut off there
; Stuck: An object that is partly beyond the top edge of the screen stops the emulator
; Milestone: picture
; Needs: picture/object-shape picture/edges
; Rules: ppu.object.position
; Source: Pan Docs, "Byte 0 - Y Position"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, -3, SHAPE, 0
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 0, 8, 5, "30000030/30000000/00003003/30000000/33000300", "the part on the screen"
    expect_area 38, 136, 12, 8, "0", "the opposite edge"
