; Colour 3 of an object has the shade in bits 6 and 7 of its palette
; Wrong: Colour 3 of an object does not take its shade from bits 6 and 7 of its palette
; Milestone: picture
; Needs: picture/object
; Rules: ppu.palette
; Source: Pan Docs, "FF48-FF49 - OBP0, OBP1"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    ; It does not matter if the objects are taken for tall ones.
    fill TILES + 16 * SOLID_2, 16, $FF
    block_of_objects
    show LCD_ON | LCD_OBJECTS

    expect_area 74, 78, 4, 2, "3", "the middle of a block of objects with OBP0 and OBP1 = $E4"
