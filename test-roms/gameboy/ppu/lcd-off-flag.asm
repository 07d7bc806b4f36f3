; With the LCD off, the LY = LYC flag keeps its value
; Wrong: The LY = LYC flag changes while the LCD is off; the comparison should stop
; Milestone: timing
; Needs: ppu/lyc-vblank ppu/lcd-off ppu/lyc-write
; Rules: ppu.lcd-off ppu.lyc
; Source: Mooneye, ppu/stat_lyc_onoff

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 146
    put rLCDC, LCD_ON
    wait_line 146
    delay 8
    put rLCDC, 0
    ldh a, [rSTAT]
    expect_set STAT_MATCH, "STAT bit 2 after switching off with LY = LYC = 146"
    put rLCDC, LCD_ON
    wait_line 148
    put rLCDC, 0
    put rLYC, 0
    ldh a, [rSTAT]
    expect_clear STAT_MATCH, "STAT bit 2 after switching off on line 148 and writing 0 to LYC"
    jp Done
