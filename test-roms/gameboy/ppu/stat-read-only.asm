; A write does not change STAT's mode or its LY = LYC flag
; Wrong: A write to STAT changes its mode or its LY = LYC flag, which are read-only
; Milestone: picture
; Needs: ppu/mode-vblank ppu/lyc-flag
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
    expect_bits 7, STAT_MATCH | 1, "STAT after writing 0 in VBlank with LY = LYC"
    wait_line 148
    put rSTAT, STAT_MATCH | 1
    ldh a, [rSTAT]
    expect_clear STAT_MATCH, "STAT bit 2 after writing 1 to it with LY unlike LYC"
    jp Done
