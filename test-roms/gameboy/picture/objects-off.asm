; With LCDC bit 1 clear, no object shows
; Wrong: Objects show although LCDC bit 1 is clear
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.object.disable
; Source: Pan Docs, "LCDC.1 - OBJ enable"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    object 0, 40, 40, SOLID_3, 0
    show LCD_ON

    expect_area 32, 32, 32, 32, "0", "where the object would be"
    expect_area 26, 18, 4, 4, "3", "the background's solid tile"
