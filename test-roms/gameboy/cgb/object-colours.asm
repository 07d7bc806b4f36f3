; Objects take their colours from their own colour memory
; Wrong: Objects do not take their colours from palette 0 of their own colour memory
; Milestone: cgb
; Needs: cgb/colours cgb/object-palette-ram picture/object-colours
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    three_objects 0
    palette rOCPS, 0, YELLOW, RED, GREEN, BLUE
    show LCD_ON | LCD_OBJECTS

    expect_three_objects R, G, B, in palette 0
