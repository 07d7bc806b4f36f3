; With the LCD off, LY stays 0
; Wrong: LY does not stay 0 with the LCD off
; Milestone: picture
; Needs: ppu/ly-order
; Rules: ppu.lcd-off
; Source: Pan Docs, "LCDC.7 - LCD enable"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 146
    put rLCDC, 0
    REPT 2
        delay 3 * LINE_CYCLES
        ldh a, [rLY]
        expect_count 0, "LY after switching off on line 146"
    ENDR
    jp Done
