; With LCDC bit 2 set, an object is two tiles tall
; Wrong: With LCDC bit 2 set, an object is not 16 lines tall, with the next tile as its lower half
; Milestone: picture
; Needs: picture/object-colours
; Rules: ppu.object.size
; Source: Pan Docs, "LCDC.2 - OBJ size"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 43, SOLID_2, 0
    show LCD_ON | LCD_OBJECTS | LCD_TALL

    expect_alone 40, 43, 8, 16, "2/2/2/2/2/2/2/2/3/3/3/3/3/3/3/3", "an object with tile 2"
