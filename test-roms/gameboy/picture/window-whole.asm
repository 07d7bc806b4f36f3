; With WX = 7 and WY = 0, the window covers the screen
; Wrong: With WX = 7 and WY = 0, the window does not cover the whole screen
; Milestone: picture
; Needs: picture/window-position picture/edges
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 0, 0, 1, 1, SOLID_3
    tiles MAP_1, 19, 17, 1, 1, SOLID_3
    window_at 0, 0
    show LCD_ON | LCD_WINDOW

    expect_alone 0, 0, 8, 8, "3", "its first tile"
    expect_alone 152, 136, 8, 8, "3", "its tile in row 17, column 19"
