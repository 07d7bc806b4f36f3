; With WX = 255, the window is off the screen
; Wrong: The window shows although WX = 255 puts it off the screen
; Stuck: WX = 255, which puts the window off the screen, stops the emulator
; Milestone: picture
; Needs: picture/window-position picture/window-right
; Rules: ppu.window.position
; Source: Pan Docs, "FF4A-FF4B - WY, WX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 0, 17, 1, 1, SOLID_3
    solid_window 248, 40
    show LCD_ON | LCD_WINDOW

    expect_area 0, 0, 160, 136, "0", "the blank background"
    expect_area 0, 136, 8, 8, "3", "the background's solid tile"
