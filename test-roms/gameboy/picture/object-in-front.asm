; With attribute bit 7 clear, an object covers the background
; Wrong: With attribute bit 7 clear, an object does not cover the background
; Milestone: picture
; Needs: picture/object-colours
; Rules: ppu.priority.background
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    over_four_colours SOLID_2, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 32, 8, "2", "objects over colours 0 to 3"
    expect_area 24, 24, 32, 8, "0", "the background below them"
