; The window's tiles line up with its own corner
; Wrong: With WX - 7 or WY no multiple of 8, the window takes the wrong row or column from inside a tile
; Milestone: picture
; Needs: picture/window-position picture/window-x-fine picture/tile-rows picture/tile-columns
; Rules: ppu.window.position
; Source: Pan Docs, "Window behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 0, 0, 1, 1, SHAPE
    tiles MAP_1, 3, 2, 1, 1, SHAPE
    window_at 43, 53
    show LCD_ON | LCD_WINDOW

    expect_alone 43, 53, 8, 8, "{UPRIGHT}", "its first tile"
    expect_alone 67, 69, 8, 8, "{UPRIGHT}", "its tile in row 2, column 3"
