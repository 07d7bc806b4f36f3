; The VBlank interrupt is requested on line 144
; Wrong: The VBlank interrupt is not requested as line 144 begins
; Milestone: interrupts
; Needs: ppu/vblank-once
; Rules: ppu.vblank
; Source: Pan Docs, "INT $40 - VBlank interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 10
    await_request INT_VBLANK
    ldh a, [rLY]
    expect_count 144, "LY at the request"
    jp Done
