; With attribute bit 7 set, background colours 1 to 3 cover an object
; Wrong: With attribute bit 7 set, an object is not hidden by background colours 1 to 3
; Milestone: picture
; Needs: picture/object-in-front
; Rules: ppu.priority.background
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    over_four_colours SOLID_3, BEHIND
    object 3, 48, 16, SOLID_1, BEHIND
    show LCD_ON | LCD_OBJECTS
    FOR COLOUR, 1, 4
        expect_area 24 + 8 * COLOUR, 16, 8, 8, "{d:COLOUR}", "colour {d:COLOUR} over an object"
    ENDR
