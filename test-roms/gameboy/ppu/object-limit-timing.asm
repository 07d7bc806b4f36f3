; Objects after the tenth on a line do not lengthen mode 3
; Wrong: Objects after the tenth on a line lengthen mode 3
; Milestone: timing
; Needs: ppu/mode3-objects
; Rules: ppu.object.limit
; Source: Pan Docs, "Selection priority"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

Main:
    place_objects 8, 16, 24, 32, 40, 48, 56, 64, 72, 80
    ld a, LCD_ON | LCD_OBJECTS
    call MeasureMode3
    push af
    place_objects 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112
    ld a, LCD_ON | LCD_OBJECTS
    call MeasureMode3
    pop bc
    sub b
    expect_count 0, "the number of M-cycles added to mode 3 by objects 11 to 14"
    jp Done
