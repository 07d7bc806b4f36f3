; An object's cost in mode 3 depends on its place in the tile under it
; Wrong: An object does not lengthen mode 3 by 6 dots and, if it is the first in its tile, by 5 less its place there
; Milestone: timing
; Needs: ppu/mode3-objects ppu/mode3-scx
; Rules: ppu.mode3.object-penalty
; Source: Pan Docs, "OBJ penalty algorithm"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; lengthens DOTS, "by what"
MACRO lengthens
    ld a, LCD_ON | LCD_OBJECTS
    call MeasureMode3
    expect_count (172 + \1) / 4, "the number of M-cycles of mode 3 with ", \2
ENDM

; Four objects at a time make each penalty a whole number of M-cycles.
Main:
    FOR PLACE, 1, 6, 2
        place_objects 8 + PLACE, 24 + PLACE, 40 + PLACE, 56 + PLACE
        lengthens 4 * (11 - PLACE), "4 objects at pixel {d:PLACE} of their tiles"
    ENDR
    place_objects 17, 17, 18, 19
    lengthens 4 + 4 * 6, "4 objects in one tile, from its pixel 1,"
    put rSCX, 4
    place_objects 12, 28, 44, 60
    lengthens 4 + 4 * 11, "SCX = 4 and 4 objects at tile starts"
    jp Done
