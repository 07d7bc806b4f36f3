; WX can change between lines
; Wrong: Writing WX between lines does not change the lines below, and only those
; Milestone: picture
; Needs: picture/between-lines picture/window-whole
; Rules: ppu.window.position
; Source: Pan Docs, "Window mid-frame behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 0, 0
    put rLCDC, LCD_ON | LCD_WINDOW
    split rWX, 7, 87

    expect_area 24, 8, 8, 56, "3", "the part above line 72"
    expect_area 24, 80, 8, 56, "0", "the part below it"
