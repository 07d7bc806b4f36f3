; With attribute bit 4 clear, an object takes its shades from OBP0
; Wrong: With attribute bit 4 clear, an object does not take its shades from OBP0
; Milestone: picture
; Needs: picture/object-colours
; Rules: ppu.palette
; Source: Pan Docs, "FF48-FF49 - OBP0, OBP1"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    three_objects 0
    put rOBP0, %01_11_10_00
    show LCD_ON | LCD_OBJECTS

    expect_three_objects 2, 3, 1, with OBP0 = $78
