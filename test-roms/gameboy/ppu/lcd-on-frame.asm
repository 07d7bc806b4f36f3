; The frame after the LCD is switched on is a whole one
; Wrong: After the LCD is switched off in VBlank and on again, LY goes back to 0 early; switching off should reset the mode and every counter, not only LY
; Milestone: picture
; Needs: ppu/ly-order
; Rules: ppu.lcd-off ppu.lcd-on.first-line
; Source: Pan Docs, "LCDC.7 - LCD enable"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 146
    put rLCDC, 0
    delay 3 * LINE_CYCLES
    put rLCDC, LCD_ON
    ld b, 0
.follow
    ld c, b
    ldh a, [rLY]
    ld b, a
    cp 144
    jr nc, .whole
    cp c
    jr nc, .follow
    ld a, c
.whole
    expect_between 144, 153, "the line that LY reaches"
    jp Done
