; STAT bit 4 requests an interrupt once a frame
; Wrong: STAT bit 4 (mode 1) does not request an interrupt once a frame
; Milestone: picture
; Needs: ppu/stat-interrupt ppu/stat-none
; Rules: ppu.vblank
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 200
    start_lcd_selecting STAT_ON_MODE_1
    count_requests INT_STAT
    expect_count 1, "the number of requests in a frame"
    meaning 10, "one on each line of VBlank"
    meaning 255, "or more"
    jp Done
