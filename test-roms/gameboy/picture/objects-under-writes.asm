; Writes that change nothing leave the objects alone, in any mode
; Wrong: Objects are lost while LCDC and SCX are written over and over with the values that they hold
; Milestone: timing
; Needs: picture/ten-objects picture/forty-objects ppu/lcdc-rewrite
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    row_of_objects 0, 5, 8, 40
    row_of_objects 35, 5, 68, 40
.write
    put rLCDC, LCD_ON | LCD_OBJECTS
    put rSCX, 0
    jr .write

    expect_area 8, 40, 120, 8, "333333330000", "a row of ten"
