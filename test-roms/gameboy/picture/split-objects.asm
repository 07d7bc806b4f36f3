; LCDC bit 1 can change between lines
; Wrong: Writing LCDC bit 1 between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/forty-objects picture/objects-off
; Rules: ppu.object.disable
; Source: Pan Docs, "Using LCDC"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    FOR N, 18
        object N, 24, 8 * N, SOLID_3, 0
    ENDR
    put rLCDC, LCD_ON
    split rLCDC, LCD_ON | LCD_OBJECTS, LCD_ON

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "0", "the part below it"
