; STAT bit 5's interrupt comes as mode 2 begins
; Wrong: STAT bit 5's interrupt does not come as mode 2 begins
; Milestone: picture
; Needs: ppu/oam-interrupt ppu/mode-order
; Rules: ppu.stat.line-start
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    start_lcd_selecting STAT_ON_MODE_2
    wait_line 10
    await_request INT_STAT
    await_request INT_STAT
    ldh a, [rSTAT]
    and STAT_MODE
    expect_count 2, "the mode just after the request"
    jp Done
