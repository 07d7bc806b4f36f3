; An object covers the window
; Wrong: An object does not cover the window
; Milestone: picture
; Needs: picture/object-in-front picture/window-position
; Rules: ppu.priority.background
; Source: Pan Docs, "Window"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_window 80, 72
    object 0, 76, 90, SOLID_1, 0
    object 1, 100, 90, SOLID_1, 0
    show LCD_ON | LCD_OBJECTS | LCD_WINDOW

    expect_area 100, 90, 8, 8, "1", "an object inside the window"
    expect_area 76, 90, 8, 8, "1", "an object across its edge"
    expect_area 84, 90, 16, 8, "3", "the window between them"
