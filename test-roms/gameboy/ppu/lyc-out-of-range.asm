; An LYC above 153 never matches
; Wrong: An LYC above 153 requests an interrupt
; Milestone: picture
; Needs: ppu/lyc-interrupt
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    start_lcd_selecting STAT_ON_MATCH
    put rLYC, 160
    count_requests INT_STAT
    expect_count 0, "the number of requests in a frame with LYC = 160"
    put rLYC, 255
    count_requests INT_STAT
    expect_count 0, "the number of requests in a frame with LYC = 255"
    jp Done
