; The window can start at any pixel of a line
; Wrong: The window does not start at WX - 7 when that is no multiple of 8
; Milestone: picture
; Needs: picture/window-x
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 83, 72
    show LCD_ON | LCD_WINDOW

    expect_area 0, 100, 83, 8, "0", "the background left of it, with WX = 90,"
    expect_area 83, 100, 77, 8, "3", "the window, with WX = 90,"
