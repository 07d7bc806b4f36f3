; Starting the window makes mode 3 six dots longer
; Wrong: Starting the window does not make mode 3 six dots longer
; Milestone: timing
; Needs: ppu/mode3-scx picture/window
; Rules: ppu.mode3.window-penalty
; Source: Pan Docs, "Mode 3 length"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; Two dots of scrolling round the penalty up to whole M-cycles.
Main:
    put rSCX, 2
    put rWY, 0
    put rWX, 80
    ld a, LCD_ON | LCD_WINDOW
    call MeasureMode3
    expect_count (172 + 2 + 6) / 4, "the number of M-cycles of mode 3 with the window and SCX = 2"
    jp Done
