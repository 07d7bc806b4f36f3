; With neither priority bit set, an object covers the background
; Wrong: In colour, an object does not cover the background although neither priority bit is set
; Milestone: cgb
; Needs: cgb/object-colours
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
    over_four_colours SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 8, 8, "R", "an object on colour 0"
    expect_area 32, 16, 24, 8, "R", "objects on colours 1 to 3"
    expect_area 24, 24, 32, 8, "W", "the background below"
