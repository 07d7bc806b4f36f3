; WY is compared on every line, so it can be set during a frame
; Wrong: Setting WY to a line still to come does not start the window there; WY should be compared on every line
; Milestone: timing
; Needs: picture/between-lines picture/window-position
; Rules: ppu.window.wy-latch
; Source: Pan Docs, "Window rendering criteria"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 0, 200
    put rLCDC, LCD_ON | LCD_WINDOW
    split rWY, 200, 100

    expect_area 40, 80, 16, 20, "0", "the background above line 100"
    expect_area 40, 100, 16, 20, "3", "the window"
