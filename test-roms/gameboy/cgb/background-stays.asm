; In colour, LCDC bit 0 does not hide the background or the window
; Wrong: In colour, clearing LCDC bit 0 hides the background or the window
; Milestone: cgb
; Needs: cgb/colours
; Rules: cgb.priority
; Source: Pan Docs, "CGB Mode: BG and Window master priority"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    solid_window 80, 72
    show LCD_ON ^ LCD_BACKGROUND | LCD_WINDOW

    expect_area 24, 16, 8, 8, "K", "a solid tile"
    expect_area 32, 16, 8, 8, "W", "a blank tile"
    expect_area 100, 90, 8, 8, "K", "the window"
