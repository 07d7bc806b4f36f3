; Switching the LCD on compares line 0 with LYC
; Wrong: Switching the LCD on with LYC = 0 does not set the flag and request the interrupt on that first line
; Milestone: timing
; Needs: ppu/lyc-0 ppu/lcd-on ppu/lcd-off-lyc
; Rules: ppu.lyc ppu.lcd-on.first-line
; Source: Mooneye, ppu/stat_lyc_onoff

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rIE, INT_STAT
    put rLYC, 0
    start_lcd_selecting STAT_ON_MATCH
    put rLCDC, 0
    put rIF, 0
    put rLCDC, LCD_ON
    delay 40
    ldh a, [rSTAT]
    expect_set STAT_MATCH, "STAT bit 2 in the first line"
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 in the first line"
    jp Done
