; LCDC bit 5 shows the window
; Wrong: There is no window; LCDC bit 5 does not show it
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.window.position
; Source: Pan Docs, "Window behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    ; Whichever map it takes, the window is solid where the background is blank.
    tiles MAP_0, 0, 0, 8, 8, SOLID_3
    solid_window 80, 72
    show LCD_ON | LCD_WINDOW

    expect_area 100, 90, 16, 16, "3", "the window"
