; OBP0 can change between lines
; Wrong: Writing OBP0 between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/forty-objects picture/object-palette-0
; Rules: ppu.palette
; Source: Pan Docs, "LCD Monochrome Palettes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    FOR N, 18
        object N, 24, 8 * N, SOLID_3, 0
    ENDR
    put rLCDC, LCD_ON | LCD_OBJECTS
    split rOBP0, SHADES, %01_10_01_00

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "1", "the part below it"
