; STAT bit 3's interrupt comes as mode 0 begins
; Wrong: STAT bit 3's interrupt does not come as mode 0 begins
; Milestone: picture
; Needs: ppu/hblank-interrupt ppu/mode-order
; Rules: ppu.stat.hblank
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    start_lcd_selecting STAT_ON_MODE_0
    wait_line 10
    await_request INT_STAT
    await_request INT_STAT
    delay 16
    ldh a, [rSTAT]
    and STAT_MODE
    expect_count 0, "the mode some 25 M-cycles after the request"
    jp Done
