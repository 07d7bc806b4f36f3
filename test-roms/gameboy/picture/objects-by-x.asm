; Of two objects, the one with the smaller X is on top
; Wrong: Where two objects overlap, the one with the smaller X is not on top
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
    object 1, 44, 40, SOLID_3, 0
    object 2, 44, 80, SOLID_3, 0
    object 3, 40, 80, SOLID_1, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 12, 8, "111111113333", "the pair whose left object is first in OAM"
    expect_area 40, 80, 12, 8, "111111113333", "the pair whose left object is second in OAM"
