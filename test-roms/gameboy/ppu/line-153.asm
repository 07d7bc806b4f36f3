; LY reads 0 during most of line 153
; Wrong: LY does not read 0 during most of line 153
; Milestone: quirks
; Needs: ppu/vblank-length ppu/lcd-on
; Rules: ppu.line-153
; Source: Pan Docs, "Console state after boot ROM hand-off" (LY is 0 in mode 1); GBMicrotest, line_153_ly

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 152
    delay LINE_CYCLES + 50
    ldh a, [rLY]
    expect_count 0, "LY in the middle of line 153"
    jp Done
