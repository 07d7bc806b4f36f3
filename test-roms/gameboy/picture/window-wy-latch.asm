; Once the window has started, changing WY does not stop it
; Wrong: Changing WY after the window has started moves or stops it
; Milestone: timing
; Needs: picture/between-lines picture/window-position
; Rules: ppu.window.wy-latch
; Source: Pan Docs, "Window rendering criteria"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 0, 40
    put rLCDC, LCD_ON | LCD_WINDOW
    split rWY, 40, 200

    expect_area 40, 20, 16, 20, "0", "the background above line 40"
    expect_area 40, 80, 16, 40, "3", "the window after WY became 200"
