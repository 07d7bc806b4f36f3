; A write does not change STAT's LY = LYC flag
; Wrong: A write to STAT changes its LY = LYC flag, which is read-only
; Milestone: quirks
; Needs: ppu/stat-read-only ppu/lyc-vblank
; Rules: ppu.registers
; Source: Pan Docs, "FF41 - STAT: LCD status"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 146
    put rLCDC, LCD_ON
    wait_line 146
    delay 16
    put rSTAT, 0
    ldh a, [rSTAT]
    expect_set STAT_MATCH, "STAT bit 2 after writing 0 with LY = LYC"
    wait_line 148
    put rSTAT, STAT_MATCH | 1
    ldh a, [rSTAT]
    expect_clear STAT_MATCH, "STAT bit 2 after writing 1 to it with LY unlike LYC"
    jp Done
