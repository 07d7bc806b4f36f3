; In colour too, an object can be flipped each way
; Wrong: In colour, an object is not drawn upright or flipped as its attributes say
; Milestone: cgb
; Needs: cgb/object-colours picture/flip-both
; Rules: ppu.object.fetch
; Source: Pan Docs, "Byte 3 - Attributes/Flags"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, ROWS, 0
    object 1, 56, 40, ROWS, FLIP_Y
    object 2, 72, 40, COLUMNS, 0
    object 3, 88, 40, COLUMNS, FLIP_X
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 8, 8, "K/K/K/W/K/W/W/W", "an object with rows"
    expect_area 56, 40, 8, 8, "W/W/W/K/W/K/K/K", "the same, flipped"
    expect_area 72, 40, 8, 8, "KKKWKWWW", "an object with columns"
    expect_area 88, 40, 8, 8, "WWWKWKKK", "the same, flipped"
