; With WX below 7, the window starts left of the screen
; Wrong: With WX below 7, the window does not start left of the screen
; Milestone: picture
; Needs: picture/window-whole picture/window-x-fine
; Rules: ppu.window.position
; Source: Pan Docs, "Window rendering criteria"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 2, 1, 1, 1, SOLID_3
    window_at -4, 48
    show LCD_ON | LCD_WINDOW

    expect_alone 12, 56, 8, 8, "3", "its tile in column 2, with WX = 3,"
