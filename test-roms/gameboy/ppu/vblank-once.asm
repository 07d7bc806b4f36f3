; The VBlank interrupt is requested once a frame
; Wrong: The VBlank interrupt is not requested once a frame
; Milestone: interrupts
; Needs: ppu/vblank-interrupt ppu/ly-order
; Rules: ppu.vblank
; Source: Pan Docs, "INT $40 - VBlank interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLCDC, LCD_ON
    count_requests INT_VBLANK
    expect_count 1, "the number of requests in a frame"
    meaning 10, "one on each line of VBlank"
    jp Done
