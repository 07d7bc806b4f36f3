; STAT bit 2 is set for a while in each frame, when LY equals LYC
; Wrong: STAT bit 2, the LY = LYC flag, does not come on and go off again in a frame
; Stuck: STAT bit 2, the LY = LYC flag, does not come on and go off again in a frame
; Milestone: picture
; Needs: ppu/stat-kept ppu/lyc-register
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 40
    put rLCDC, LCD_ON
    wait_line 20
    ld b, 0
.watch
    ldh a, [rSTAT]
    or b
    ld b, a
    ldh a, [rLY]
    cp 60
    jr nz, .watch
    ld a, b
    expect_set STAT_MATCH, "the flag, at some time on lines 20 to 59 with LYC = 40,"
    ldh a, [rSTAT]
    expect_clear STAT_MATCH, "the flag on line 60"
    jp Done
