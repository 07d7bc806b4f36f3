; Whether the background covers an object goes by its colour number
; Wrong: Whether the background covers an object goes by its shade after BGP, and should go by its colour number
; Milestone: picture
; Needs: picture/object-behind picture/object-behind-colour-0 picture/palette
; Rules: ppu.priority.background ppu.palette
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    over_four_colours SOLID_2, BEHIND
    put rBGP, %00_00_11_11
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 8, 8, "2", "an object behind colour 0, which has shade 3,"
    expect_area 32, 16, 8, 8, "3", "colour 1, which has shade 3 too, over an object"
    expect_area 40, 16, 16, 8, "0", "colours 2 and 3, which have shade 0, over an object"
