; With WX = 0, the window fills its lines
; Wrong: With WX = 0, the window does not fill its lines
; Milestone: picture
; Needs: picture/window-left
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 0, 0, 22, 4, SOLID_3
    window_at -7, 120
    show LCD_ON | LCD_WINDOW

    expect_area 0, 120, 160, 24, "3", "the window"
    expect_area 0, 112, 160, 8, "0", "the background above it"
