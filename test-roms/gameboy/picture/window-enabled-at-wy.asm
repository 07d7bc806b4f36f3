; The window can be enabled as the line that WY names begins
; Wrong: Setting LCDC bit 5 as the line that WY names begins does not show the window below
; Milestone: picture
; Needs: picture/split-window-off picture/window-y
; Rules: ppu.window.wy-latch
; Source: Pan Docs, "Window rendering criteria"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 0, 72
    put rLCDC, LCD_ON
    split rLCDC, LCD_ON, LCD_ON | LCD_WINDOW

    expect_area 24, 8, 8, 56, "0", "the part above line 72"
    expect_area 24, 80, 8, 56, "3", "the window"
