; Selecting a source whose condition holds requests the interrupt
; Wrong: Selecting a source in STAT while its condition holds does not request the interrupt
; Milestone: quirks
; Needs: ppu/lyc-interrupt-line
; Rules: ppu.stat.blocking
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rIE, INT_STAT
    put rLYC, 40
    put rLCDC, LCD_ON
    wait_line 40
    put rIF, 0
    put rSTAT, STAT_ON_MATCH
    delay 4
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 after setting STAT bit 6 with LY = LYC"
    jp Done
