; On a DMG, disabled objects do not lengthen mode 3
; Wrong: Objects lengthen mode 3 although LCDC bit 1 is clear
; Milestone: timing
; Needs: ppu/mode3-objects
; Rules: ppu.object.disable
; Source: Pan Docs, "OBJ penalty algorithm"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

Main:
    place_objects 8, 24, 40, 56
    ld a, LCD_ON
    call MeasureMode3
    expect_count 172 / 4, "the number of M-cycles of mode 3"
    jp Done
