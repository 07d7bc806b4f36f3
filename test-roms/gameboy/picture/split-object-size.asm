; LCDC bit 2 can change between lines
; Wrong: Writing LCDC bit 2 between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/tall
; Rules: ppu.object.size
; Source: Pan Docs, "Using LCDC"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    FOR N, 9
        object N, 24, 16 * N, SOLID_2, 0
    ENDR
    put rLCDC, LCD_ON
    split rLCDC, LCD_ON | LCD_OBJECTS, LCD_ON | LCD_OBJECTS | LCD_TALL

    expect_area 24, 8, 8, 56, "0/0/0/0/0/0/0/0/2/2/2/2/2/2/2/2", "the part above line 72"
    expect_area 24, 80, 8, 56, "2/2/2/2/2/2/2/2/3/3/3/3/3/3/3/3", "the part below it"
