; Bit 3 of an object's attributes takes its tile from bank 1
; Wrong: Bit 3 of an object's attributes does not choose the bank of its tile
; Milestone: cgb
; Needs: cgb/object-colours
; Rules: cgb.vram-bank
; Source: Pan Docs, "Byte 3 - Attributes/Flags"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_in_bank_1
    object 0, 40, 40, BLANK, FROM_BANK_1
    object 1, 48, 40, BLANK, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 8, 8, "K", "the object with the bit set"
    expect_area 48, 40, 8, 8, "W", "the object with the bit clear"
