; The window can start in the last pixels of the screen
; Wrong: With WX = 165 and WY = 143, the window is not the last two pixels of the screen
; Milestone: picture
; Needs: picture/window-position picture/window-x-fine picture/edges
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 158, 143
    show LCD_ON | LCD_WINDOW

    expect_alone 158, 143, 2, 1, "3", "the window"
