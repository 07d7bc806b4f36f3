; An object shows through colour 0 of the one above it
; Wrong: An object does not show through colour 0 of the one above it
; Milestone: picture
; Needs: picture/objects-by-order picture/objects-by-x picture/object-transparent
; Rules: ppu.priority.objects
; Source: Pan Docs, "Drawing priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, COLUMNS, 0
    object 1, 40, 40, SOLID_1, 0
    object 2, 80, 40, COLUMNS, 0
    object 3, 82, 40, SOLID_1, 0
    show LCD_ON | LCD_OBJECTS

    expect_area 40, 40, 8, 8, "33313111", "two objects in one place"
    expect_area 80, 40, 10, 8, "3331311111", "two objects two pixels apart"
