; With LCDC bit 0 clear, every object shows
; Wrong: With LCDC bit 0 clear, an object does not show
; Milestone: picture
; Needs: picture/object-behind picture/background-off
; Rules: ppu.background-enable
; Source: Pan Docs, "LCDC.0 - BG and Window enable/priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 5, 8, 1, SOLID_1
    object 0, 40, 40, SOLID_3, 0
    object 1, 80, 40, SOLID_3, BEHIND
    show_first LCD_ON | LCD_OBJECTS
    put rLCDC, LCD_ON ^ LCD_BACKGROUND | LCD_OBJECTS
    stay

    expect_area 40, 40, 8, 8, "3", "an object in front"
    expect_area 80, 40, 8, 8, "3", "an object behind the hidden background"
    expect_area 56, 40, 8, 8, "0", "the hidden background"
