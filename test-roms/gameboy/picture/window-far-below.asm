; With WY = 255, the window is off the screen
; Wrong: The window shows although WY = 255 puts it off the screen
; Stuck: WY = 255, which puts the window off the screen, stops the emulator
; Milestone: picture
; Needs: picture/window-position picture/window-below
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 0, 17, 1, 1, SOLID_3
    solid_window 40, 255
    show LCD_ON | LCD_WINDOW

    expect_area 0, 0, 160, 136, "0", "the blank background"
    expect_area 0, 136, 8, 8, "3", "the background's solid tile"
