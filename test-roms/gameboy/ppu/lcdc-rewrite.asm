; Writing LCDC with the LCD staying on does not restart the frame
; Wrong: Writing LCDC restarts the frame although the LCD stays on
; Milestone: picture
; Needs: ppu/ly-order
; Rules: ppu.registers
; Source: Pan Docs, "Using LCDC"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 50
    put rLCDC, LCD_ON | LCD_OBJECTS
    delay 20
    ldh a, [rLY]
    expect_between 50, 51, "LY after a write on line 50"
    jp Done
