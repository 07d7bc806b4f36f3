; In colour too, LCDC bit 2 makes an object two tiles tall
; Wrong: In colour, LCDC bit 2 does not make an object two tiles tall, which flip as one
; Milestone: cgb
; Needs: cgb/object-colours picture/tall picture/tall-flip picture/tall-odd-tile
; Rules: ppu.object.size
; Source: Pan Docs, "LCDC.2 - OBJ size"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, SOLID_2, 0
    object 1, 56, 40, SOLID_2, FLIP_Y
    object 2, 72, 40, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS | LCD_TALL

    expect_area 40, 40, 8, 24, "B/B/B/B/B/B/B/B/K/K/K/K/K/K/K/K/W/W/W/W/W/W/W/W", "an object with tile 2"
    expect_area 56, 40, 8, 16, "K/K/K/K/K/K/K/K/B/B/B/B/B/B/B/B", "the same, flipped"
    expect_area 72, 40, 8, 16, "B/B/B/B/B/B/B/B/K/K/K/K/K/K/K/K", "an object with tile 3"
