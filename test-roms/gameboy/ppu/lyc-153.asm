; LYC matches on line 153 too
; Wrong: An LYC on line 153 does not request one interrupt a frame
; Milestone: timing
; Needs: ppu/lyc-interrupt-line
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    start_lcd_selecting STAT_ON_MATCH
    put rLYC, 153
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame with LYC = 153"
    jp Done
