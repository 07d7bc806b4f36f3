; Each object makes mode 3 six to eleven dots longer
; Wrong: Each object does not make mode 3 six to eleven dots longer
; Milestone: timing
; Needs: ppu/modes
; Rules: ppu.mode3.object-penalty ppu.mode3.length
; Source: Pan Docs, "OBJ penalty algorithm"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; Four objects at a time make each penalty a whole number of M-cycles.
Main:
    place_objects 8, 24, 40, 56
    ld a, LCD_ON | LCD_OBJECTS
    call MeasureMode3
    expect_count (172 + 4 * 11) / 4, "the number of M-cycles of mode 3 with 4 objects at tile starts"
    place_objects 14, 30, 46, 62
    ld a, LCD_ON | LCD_OBJECTS
    call MeasureMode3
    expect_count (172 + 4 * 6) / 4, "the number of M-cycles of mode 3 with 4 objects late in their tiles"
    jp Done
