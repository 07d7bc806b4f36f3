; In colour, BGP, OBP0 and OBP1 do nothing
; Wrong: BGP or OBP0 changes the picture of a colour game
; Milestone: cgb
; Needs: cgb/object-colours
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Monochrome Palettes"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    three_objects 0
    palette rBCPS, 0, WHITE, RED, GREEN, BLUE
    palette rOCPS, 0, WHITE, RED, GREEN, BLUE
    put rBGP, %00_01_10_11
    ldh [rOBP0], a
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 32, 8, "WWWWWWWWRRRRRRRRGGGGGGGGBBBBBBBB", "the background"
    expect_three_objects R, G, B, with OBP0 = $1B
