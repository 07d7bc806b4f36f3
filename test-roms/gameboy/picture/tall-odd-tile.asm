; A tall object ignores bit 0 of its tile number
; Wrong: A tall object does not ignore bit 0 of its tile number
; Milestone: picture
; Needs: picture/tall
; Rules: ppu.object.size
; Source: Pan Docs, "Byte 2 - Tile Index"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 43, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS | LCD_TALL

    expect_area 40, 43, 8, 8, "2", "the top half of an object with tile 3"
    expect_area 40, 51, 8, 8, "3", "its lower half"
