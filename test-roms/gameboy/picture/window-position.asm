; The window starts at the corner of its map, in every frame
; Wrong: The window does not start at the top left corner of its map in every frame
; Milestone: picture
; Needs: picture/window-x picture/window-y
; Rules: ppu.window.position ppu.window.line-counter
; Source: Pan Docs, "Window behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 1, 2, 1, 1, SOLID_3
    window_at 40, 48
    show LCD_ON | LCD_WINDOW

    expect_alone 48, 64, 8, 8, "3", "its tile in row 2, column 1"
