; An object's pixel of shade 0 is opaque
; Wrong: An object's pixel is transparent when its shade is 0; only colour number 0 should be
; Milestone: picture
; Needs: picture/object-palette-0 picture/object-in-front
; Rules: ppu.palette
; Source: Pan Docs, "FF48-FF49 - OBP0, OBP1"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 4, 5, 2, 1, SOLID_3
    object 0, 40, 40, SOLID_3, 0
    put rOBP0, %00_10_01_00
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 8, 8, "0", "colour 3 with OBP0 = $24"
    expect_area 32, 40, 8, 8, "3", "the background beside it"
