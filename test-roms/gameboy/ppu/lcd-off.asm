; With the LCD off, LY and the mode are 0 at once
; Wrong: STAT's mode and LY are not 0 from the moment that the LCD is switched off
; Milestone: picture
; Needs: ppu/lcd-off-ly
; Rules: ppu.lcd-off
; Source: Pan Docs, "FF41 - STAT: LCD status" and "LCDC.7 - LCD enable"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 146
    put rLCDC, 0
    REPT 2
        ldh a, [rLY]
        expect_count 0, "LY with the LCD off"
        ldh a, [rSTAT]
        and STAT_MODE
        expect_count 0, "the mode with the LCD off"
        delay 3 * LINE_CYCLES
    ENDR
    jp Done
