; STAT bit 4's interrupt comes on line 144
; Wrong: STAT bit 4's interrupt does not come on line 144
; Milestone: picture
; Needs: ppu/mode1-interrupt
; Rules: ppu.vblank
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    start_lcd_selecting STAT_ON_MODE_1
    wait_line 10
    await_request INT_STAT
    ldh a, [rLY]
    expect_count 144, "LY at the request"
    jp Done
