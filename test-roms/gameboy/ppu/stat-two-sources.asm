; Two of STAT's sources can be selected at once
; Wrong: With two sources selected in STAT, they do not both request interrupts
; Milestone: picture
; Needs: ppu/lyc-interrupt ppu/mode1-interrupt
; Rules: ppu.stat.blocking
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 60
    start_lcd_selecting STAT_ON_MATCH | STAT_ON_MODE_1
    count_requests INT_STAT
    expect_count 2, "the number of requests in a frame from LYC = 60 and mode 1"
    jp Done
