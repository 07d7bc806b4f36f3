; On a DMG, LCDC bit 0 hides the window too
; Wrong: On a DMG, the window shows although LCDC bit 0 is clear
; Milestone: picture
; Needs: picture/window-position picture/background-off
; Rules: ppu.background-enable
; Source: Pan Docs, "LCDC.0 - BG and Window enable/priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 80, 8
    put rLCDC, LCD_ON
    split rLCDC, LCD_ON | LCD_WINDOW, LCD_ON ^ LCD_BACKGROUND | LCD_WINDOW

    expect_area 80, 80, 80, 56, "0", "the window with the bit clear"
    expect_area 80, 8, 80, 56, "3", "the window with the bit set"
