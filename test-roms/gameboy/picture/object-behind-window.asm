; Where the window is, its colours decide whether an object is hidden
; Wrong: Where the window is, its colours do not decide whether an object with attribute bit 7 is hidden
; Milestone: picture
; Needs: picture/object-behind picture/object-behind-colour-0 picture/object-over-window
; Needs: picture/window-opaque
; Rules: ppu.priority.background
; Source: Pan Docs, "Byte 3 - Attributes/Flags"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 1, 1, 1, 1, SOLID_3
    tiles MAP_0, 13, 10, 1, 1, SOLID_3
    window_at 80, 72
    object 0, 88, 80, SOLID_1, BEHIND
    object 1, 104, 80, SOLID_1, BEHIND
    show LCD_ON | LCD_OBJECTS | LCD_WINDOW

    expect_area 88, 80, 8, 8, "3", "the window's colour 3 over an object"
    expect_area 104, 80, 8, 8, "1", "an object behind the window's colour 0, over a solid background,"
