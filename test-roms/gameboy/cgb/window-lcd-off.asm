; Switching the LCD off makes the window wait for WY again
; Wrong: A window that had started still lengthens mode 3 above WY after the LCD was switched off and on
; Milestone: timing
; Needs: cgb/modes ppu/lcd-on
; Rules: ppu.window.wy-latch ppu.lcd-off
; Source: Pan Docs, "Window rendering criteria" and "Mode 3 length"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; This is on a CGB because switching a DMG's LCD off outside VBlank may harm it.
Main:
    put rWY, 0
    put rWX, 80
    put rLCDC, LCD_ON | LCD_WINDOW
    wait_line 20
    put rLCDC, LCD_WINDOW
    put rWY, 100
    ld a, LCD_ON | LCD_WINDOW
    call MeasureMode3
    expect_count 172 / 4, "the number of M-cycles of mode 3 on line 8, with WY = 100,"
    jp Done
