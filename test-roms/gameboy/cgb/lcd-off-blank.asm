; With the LCD off, the screen is blank
; Wrong: The last picture stays on the screen while the LCD is off
; Milestone: cgb
; Needs: cgb/colours ppu/lcd-off
; Rules: ppu.lcd-off
; Source: Pan Docs, "LCDC.7 - LCD enable"
; Model: cgb

DEF CGB EQU 1
DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

; This is on a CGB because a DMG's blank screen is lighter than any shade. The LCD is on from the start, so that
; the screen is black before a blank one could pass.
Main:
    palette rBCPS, 0, BLACK, BLACK, BLACK, BLACK
    show_first LCD_ON
    show_first LCD_ON
    show 0

    expect_area 0, 0, 16, 16, "k", "the screen, which was black,"
