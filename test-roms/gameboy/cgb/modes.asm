; On a CGB too, mode 3 is 172 dots and what scrolling, the window and objects add
; Wrong: On a CGB, mode 2 is not 80 dots, or mode 3 not 172 and what scrolling, the window and objects add
; Milestone: timing
; Needs: ppu/mode3-window ppu/mode3-objects
; Rules: ppu.mode3.length ppu.line
; Source: Pan Docs, "PPU modes" and "Mode 3 length"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

Main:
    ld a, LCD_ON
    call MeasureMode3
    expect_count 172 / 4, "the number of M-cycles of a plain mode 3"
    ld b, 2
    call CountMode
    expect_count 80 / 4, "the number of M-cycles of mode 2"
    place_objects 8, 24, 40, 56
    ld a, LCD_ON | LCD_OBJECTS
    call MeasureMode3
    expect_count (172 + 4 * 11) / 4, "the number of M-cycles of mode 3 with 4 objects at tile starts"
    fill OBJECTS, OBJECTS_SIZE, 0
    put rSCX, 2
    put rWY, 0
    put rWX, 80
    ld a, LCD_ON | LCD_WINDOW
    call MeasureMode3
    expect_count (172 + 2 + 6) / 4, "the number of M-cycles of mode 3 with the window and SCX = 2"
    jp Done
