; With LCDC bit 5 clear, there is no window
; Wrong: The window shows although LCDC bit 5 is clear
; Milestone: picture
; Needs: picture/map-ignores-bit-6
; Rules: ppu.window.position
; Source: Pan Docs, "LCDC.5 - Window enable"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    solid_window 80, 72
    show LCD_ON | LCD_WINDOW ^ LCD_WINDOW_MAP_0

    expect_area 100, 90, 16, 16, "0", "the background where the window would be"
    expect_area 26, 18, 4, 4, "3", "the background's solid tile"
