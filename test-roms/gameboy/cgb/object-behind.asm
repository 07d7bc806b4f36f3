; In colour, an object's bit 7 puts it behind colours 1 to 3
; Wrong: In colour, an object's bit 7 does not put it behind just colours 1 to 3
; Milestone: cgb
; Needs: cgb/object-colours cgb/object-in-front picture/object-behind picture/object-behind-colour-0
; Rules: cgb.priority
; Source: Pan Docs, "BG-to-OBJ Priority in CGB Mode"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    palette rOCPS, 0, RED, RED, RED, RED
    over_four_colours SOLID_3, BEHIND
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 8, 8, "R", "an object on colour 0"
    expect_area 32, 16, 24, 8, "GGGGGGGGBBBBBBBBKKKKKKKK", "objects on colours 1 to 3"
    expect_area 24, 24, 32, 8, "W", "the background below"
