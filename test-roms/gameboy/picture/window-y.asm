; The window's top edge is at WY
; Wrong: The window's top edge is not at WY
; Milestone: picture
; Needs: picture/window-map-9c00 picture/edges picture/hblank-write
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 80, 75
    show LCD_ON | LCD_WINDOW

    expect_area 100, 0, 8, 75, "0", "the background above it, with WY = 75,"
    expect_area 100, 75, 8, 69, "3", "the window, with WY = 75,"
