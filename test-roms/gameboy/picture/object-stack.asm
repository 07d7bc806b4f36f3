; Any number of a line's ten objects can overlap
; Wrong: When many objects overlap, the lowest of them is lost
; Milestone: quirks
; Needs: picture/object-through-object picture/ten-objects
; Rules: ppu.priority.objects
; Source: Pan Docs, "Drawing priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    FOR N, 6
        object N, 40, 40, BLANK, 0
    ENDR
    object 6, 40, 40, SOLID_3, 0
    show LCD_ON | LCD_OBJECTS

    expect_alone 40, 40, 8, 8, "3", "an object under six blank ones"
