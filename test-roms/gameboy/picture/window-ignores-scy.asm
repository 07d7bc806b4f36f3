; SCY does not move the window
; Wrong: SCY moves the window, or what is in it
; Milestone: picture
; Needs: picture/window-shape
; Rules: ppu.window.position
; Source: Pan Docs, "Window"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 0, 0, 1, 1, SHAPE
    tiles MAP_1, 3, 3, 1, 1, SHAPE
    put rSCY, 19
    window_at 40, 48
    show LCD_ON | LCD_WINDOW

    expect_alone 40, 48, 8, 8, "{UPRIGHT}", "its first tile, with SCY = 19,"
    expect_alone 64, 72, 8, 8, "{UPRIGHT}", "its tile in row 3, column 3"
