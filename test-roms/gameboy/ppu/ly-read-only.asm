; Writing LY does nothing
; Wrong: Writing LY changes it
; Milestone: quirks
; Needs: ppu/ly-order
; Rules: ppu.registers
; Source: Pan Docs, "FF44 - LY: LCD Y coordinate"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 146
    put rLY, 148
    ldh a, [rLY]
    expect_count 146, "LY after a write of 148 on line 146"
    put rLY, 107
    ldh a, [rLY]
    expect_count 146, "LY after a write of 107, which has the other bits,"
    jp Done
