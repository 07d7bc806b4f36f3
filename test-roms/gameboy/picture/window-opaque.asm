; Colour 0 of the window hides the background
; Wrong: The background shows through colour 0 of the window
; Milestone: picture
; Needs: picture/window-position
; Rules: ppu.window.position
; Source: Pan Docs, "Window"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 0, 0, 20, 18, SOLID_3
    window_at 80, 72
    show LCD_ON | LCD_WINDOW

    expect_area 80, 72, 80, 72, "0", "the blank window"
    expect_area 0, 72, 80, 72, "3", "the background beside it"
