; With no source selected in STAT, there is no STAT interrupt
; Wrong: The STAT interrupt is requested although STAT selects no source
; Milestone: picture
; Needs: ppu/ly-order interrupts/if-register
; Rules: ppu.stat.blocking
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 60
    put rLCDC, LCD_ON
    count_requests INT_STAT
    expect_count 0, "the number of requests in a frame"
    jp Done
