; A window that was switched off in LCDC resumes at the row where it left off
; Wrong: A window that was switched off in LCDC for some lines does not resume where it left off; it should have a line counter of its own, which is not LY - WY
; Milestone: picture
; Needs: picture/split-window-off picture/window-whole ppu/window-line-counter
; Rules: ppu.window.line-counter
; Source: Pan Docs, "Window rendering criteria"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    ; It shows 16 lines, is hidden until line 80, and then goes on with its third row of tiles.
    tiles MAP_1, 5, 2, 1, 3, SOLID_3
    window_at 0, 0
    put rLCDC, LCD_ON | LCD_WINDOW
.frame
    wait_line 16
    put rLCDC, LCD_ON
    wait_line 80
    put rLCDC, LCD_ON | LCD_WINDOW
    jr .frame

    expect_area 40, 84, 8, 16, "3", "its rows 2 to 4, on resuming,"
    expect_area 40, 108, 8, 16, "0", "its later rows"
