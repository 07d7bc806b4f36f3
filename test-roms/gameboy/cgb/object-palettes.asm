; Bits 0 to 2 of an object's attributes choose its palette
; Wrong: Bits 0 to 2 of an object's attributes, and not bit 4, do not choose its palette
; Milestone: cgb
; Needs: cgb/object-colours
; Rules: cgb.palette.ram
; Source: Pan Docs, "Byte 3 - Attributes/Flags"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    eight_palettes rOCPS
    FOR NUMBER, 8
        object NUMBER, 24 + 8 * NUMBER, 16, SOLID_3, NUMBER | PALETTE_1 * (NUMBER == 2)
    ENDR
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 64, 8, "{EIGHT_COLOURS}", "objects with palettes 0 to 7"
