; Writing the present line to LYC requests the interrupt
; Wrong: Writing the present line to LYC does not compare again and request the interrupt
; Milestone: picture
; Needs: ppu/lyc-interrupt-line ppu/lyc-write
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rIE, INT_STAT
    put rLYC, 200
    start_lcd_selecting STAT_ON_MATCH
    wait_line 40
    put rIF, 0
    put rLYC, 40
    delay 4
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 after writing 40 on line 40"
    jp Done
