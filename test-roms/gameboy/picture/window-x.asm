; The window's left edge is at WX - 7
; Wrong: The window's left edge is not at WX - 7
; Milestone: picture
; Needs: picture/window-map-9c00 picture/position
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 80, 72
    show LCD_ON | LCD_WINDOW

    expect_area 0, 100, 80, 8, "0", "the background left of it, with WX = 87,"
    expect_area 80, 100, 80, 8, "3", "the window, with WX = 87,"
