; In colour, the first object in OAM is on top, whatever its X
; Wrong: In colour, the first of two objects in OAM is not on top, whatever their X
; Milestone: cgb
; Needs: cgb/object-colours
; Rules: ppu.priority.objects
; Source: Pan Docs, "Drawing priority"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    palette rOCPS, 0, WHITE, RED, GREEN, BLUE
    object 0, 44, 40, SOLID_1, 0
    object 1, 40, 40, SOLID_3, 0
    object 2, 40, 80, SOLID_1, 0
    object 3, 44, 80, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 12, 8, "BBBBRRRRRRRR", "the pair whose right object is first"
    expect_area 40, 80, 12, 8, "RRRRRRRRBBBB", "the pair whose left object is first"
