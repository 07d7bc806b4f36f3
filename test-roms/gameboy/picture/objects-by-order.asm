; Of two objects with the same X, the first in OAM is on top
; Wrong: Where two objects with the same X overlap, the first in OAM is not on top
; Milestone: picture
; Needs: picture/object-in-front
; Rules: ppu.priority.objects
; Source: Pan Docs, "Drawing priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, SOLID_1, 0
    object 1, 40, 44, SOLID_3, 0
    object 2, 80, 84, SOLID_1, 0
    object 3, 80, 80, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 8, 12, "1/1/1/1/1/1/1/1/3/3/3/3", "the pair whose upper object is first"
    expect_area 80, 80, 8, 12, "3/3/3/3/1/1/1/1/1/1/1/1", "the pair whose lower object is first"
