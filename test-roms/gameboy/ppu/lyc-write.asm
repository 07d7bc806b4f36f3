; Writing LYC compares it with LY again
; Wrong: Writing LYC does not compare it with LY again, so STAT bit 2 stays as it was
; Milestone: picture
; Needs: ppu/lyc
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 0
    put rLCDC, LCD_ON
    wait_line 40
    put rLYC, 40
    delay 4
    ldh a, [rSTAT]
    expect_set STAT_MATCH, "the flag after writing 40 on line 40"
    put rLYC, 41
    delay 4
    ldh a, [rSTAT]
    expect_clear STAT_MATCH, "the flag after writing 41 on line 40"
    jp Done
