; Switching the LCD on starts a frame at line 0
; Wrong: Switching the LCD on does not start a frame at line 0
; Milestone: picture
; Needs: ppu/lcd-off-ly ppu/line-rate
; Rules: ppu.lcd-on.first-line
; Source: Pan Docs, "LCDC.7 - LCD enable"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 146
    put rLCDC, 0
    wait 3000
    put rLCDC, LCD_ON
    wait 3 * LINE_CYCLES + 50
    ldh a, [rLY]
    expect_between 2, 4, "LY three and a half lines later"
    jp Done
