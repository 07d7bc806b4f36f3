; Setting WY to a line that has passed does not start the window
; Wrong: Setting WY to a line that has passed starts the window, which should start only when LY equals WY
; Milestone: quirks
; Needs: picture/window-wy-later
; Rules: ppu.window.wy-latch
; Source: Pan Docs, "Window rendering criteria"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    solid_window 0, 200
    put rLCDC, LCD_ON | LCD_WINDOW
    split rWY, 200, 40

    expect_area 40, 80, 16, 40, "0", "the background after WY became 40 on line 72"
    expect_area 24, 16, 8, 8, "3", "the background's solid tile"
