; An object is cut off by the left edge of the screen
; Wrong: An object that is partly beyond the left edge of the screen is not cut off there
; Stuck: An object that is partly beyond the left edge of the screen stops the emulator
; Milestone: picture
; Needs: picture/object-shape picture/edges
; Rules: ppu.object.position
; Source: Pan Docs, "Byte 1 - X Position"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, -3, 40, SHAPE, 0
    show LCD_ON | LCD_OBJECTS

    expect_alone 0, 40, 5, 8, "33330/00000/30000/00030/00000/03003/00000/00300", "the part on the screen"
    expect_area 152, 38, 8, 12, "0", "the opposite edge"
