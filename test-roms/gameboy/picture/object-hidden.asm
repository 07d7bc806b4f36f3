; An object beyond an edge of the screen does not wrap round
; Wrong: An object that is wholly off the screen shows
; Stuck: An object that is wholly off the screen stops the emulator
; Milestone: picture
; Needs: picture/object-left-edge picture/object-right-edge picture/object-top-edge
; Needs: picture/object-bottom-edge
; Rules: ppu.object.position
; Source: Pan Docs, "Byte 0 - Y Position" and "Byte 1 - X Position"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, -8, 24, SOLID_3, 0
    object 1, 160, 40, SOLID_3, 0
    object 2, 247, 56, SOLID_3, 0
    object 3, 24, -8, SOLID_3, 0
    object 4, 40, -16, SOLID_3, 0
    object 5, 56, 144, SOLID_3, 0
    object 6, 72, 239, SOLID_3, 0
    object 7, 80, 136, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 0, 0, 160, 136, "0", "the blank background"
    expect_area 80, 136, 8, 8, "3", "the one object on the screen"
