; STAT bit 2 is set on the line where LY equals LYC
; Wrong: LYC matches on the wrong line
; Milestone: picture
; Needs: ppu/lyc-flag
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 40
    put rLCDC, LCD_ON
    wait_line 20
.watch
    ldh a, [rSTAT]
    and STAT_MATCH
    jr z, .watch
    ldh a, [rLY]
    expect_count 40, "LY when STAT bit 2 comes on with LYC = 40"
    meaning 41, "a line late: LY should step before it is compared"
    meaning 39, "a line early"
    jp Done
