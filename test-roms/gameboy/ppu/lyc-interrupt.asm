; STAT bit 6 requests an interrupt once a frame
; Wrong: STAT bit 6 (LY = LYC) does not request an interrupt once a frame
; Milestone: picture
; Needs: ppu/stat-interrupt ppu/stat-none
; Rules: ppu.lyc
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 60
    start_lcd_selecting STAT_ON_MATCH
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame"
    meaning 255, "or more"
    jp Done
