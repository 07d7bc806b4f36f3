; With attribute bit 4 set, an object takes its shades from OBP1
; Wrong: With attribute bit 4 set, an object does not take its shades from OBP1
; Milestone: picture
; Needs: picture/object-palette-0
; Rules: ppu.palette
; Source: Pan Docs, "FF48-FF49 - OBP0, OBP1"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    three_objects PALETTE_1
    object 3, 120, 40, SOLID_1, 0
    put rOBP1, %10_01_11_00
    show LCD_ON | LCD_OBJECTS

    expect_three_objects 3, 1, 2, with OBP1 = $9C
    expect_area 120, 40, 8, 8, "1", "an object on the same line that uses OBP0"
