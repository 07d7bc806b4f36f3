; LYC matches in VBlank too
; Wrong: An LYC in VBlank does not request one interrupt a frame
; Milestone: picture
; Needs: ppu/lyc-interrupt-line
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    start_lcd_selecting STAT_ON_MATCH
    put rLYC, 143
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame with LYC = 143"
    put rLYC, 144
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame with LYC = 144"
    put rLYC, 148
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame with LYC = 148"
    put rLYC, 152
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame with LYC = 152"
    jp Done
