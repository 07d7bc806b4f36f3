; A DMG ignores the low four bits of an object's attributes
; Wrong: On a DMG, the low four bits of an object's attributes change it
; Milestone: picture
; Needs: picture/object-palette-1
; Rules: ppu.palette
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    three_objects $0F
    put rOBP1, 0
    show LCD_ON | LCD_OBJECTS

    expect_three_objects 1, 2, 3, with attributes $0F
