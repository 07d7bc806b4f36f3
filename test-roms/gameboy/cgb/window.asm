; In colour too, the window covers the background from WX - 7, WY while LCDC bit 5 is set
; Wrong: In colour, the window does not cover the background from WX - 7, WY, and only while LCDC bit 5 is set
; Milestone: cgb
; Needs: cgb/scroll picture/window-shape picture/window-ignores-scx picture/window-resumes
; Rules: ppu.window.position ppu.window.line-counter
; Source: Pan Docs, "Window behavior"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

; It shows for 16 lines, is moved off the screen for 16, and is disabled from line 104.
Main:
    call Prepare
    tiles MAP_0, 0, 0, 21, 18, SOLID_1
    tiles MAP_1, 0, 0, 16, 1, COLUMNS
    tiles MAP_1, 0, 2, 16, 1, SOLID_2
    put rSCX, 3
    window_at 45, 40
.frame
    put rLCDC, LCD_ON | LCD_WINDOW
    wait_hblank 55
    put rWX, 200
    wait_hblank 71
    put rWX, 45 + 7
    wait_hblank 103
    put rLCDC, LCD_ON
    wait_line 145
    jr .frame

    expect_area 0, 32, 160, 8, "G", "the background above the window"
    expect_area 0, 40, 45, 8, "G", "the background left of the window"
    expect_area 45, 40, 115, 8, "KKKWKWWW", "the window's first row"
    expect_area 0, 56, 160, 16, "G", "the background where WX is 200"
    expect_area 45, 72, 115, 8, "B", "the window's third row, on resuming,"
    expect_area 0, 104, 160, 40, "G", "the background where the window is disabled"
