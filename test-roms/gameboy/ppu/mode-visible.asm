; STAT shows modes 2, 3 and 0 on the visible lines
; Wrong: STAT does not show modes 2, 3 and 0, and no other, on the visible lines
; Milestone: picture
; Needs: ppu/mode-changes
; Rules: ppu.stat.mode
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/modes.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 145
    modes_seen 2, 10
    expect_modes %1101, "lines 2 to 9"
    modes_seen 135, 143
    expect_modes %1101, "lines 135 to 142"
    jp Done
