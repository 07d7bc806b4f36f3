; An object behind a scrolled background is hidden pixel by pixel
; Wrong: An object behind a scrolled background is hidden at the wrong pixels
; Milestone: picture
; Needs: picture/object-behind picture/object-behind-colour-0 picture/scroll-shape
; Needs: picture/object-ignores-scroll picture/flip-x
; Rules: ppu.priority.background
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 6, 6, 2, 1, SHAPE
    object 0, 37, 35, SOLID_1, BEHIND
    object 1, 45, 35, SOLID_1, BEHIND | FLIP_X
    put rSCX, 11
    put rSCY, 13
    show LCD_ON | LCD_OBJECTS

    expect_area 37, 35, 16, 8, "33333331/31111111/33331111/31111131/31111111/11113113/31111111/33111311", "two objects behind two tiles"
