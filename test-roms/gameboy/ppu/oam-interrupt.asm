; STAT bit 5 requests an interrupt once on each visible line
; Wrong: STAT bit 5 (mode 2) does not request an interrupt once on each visible line
; Milestone: picture
; Needs: ppu/stat-interrupt ppu/stat-none
; Rules: ppu.stat.line-start
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 200
    start_lcd_selecting STAT_ON_MODE_2
    count_requests INT_STAT
    expect_between 144, 145, "the number of requests in a frame"
    meaning 154, "VBlank has them too"
    meaning 143, "one line has none"
    meaning 255, "or more"
    jp Done
