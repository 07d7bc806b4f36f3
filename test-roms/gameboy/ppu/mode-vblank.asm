; STAT shows mode 1 throughout VBlank
; Wrong: STAT does not show mode 1 throughout VBlank
; Milestone: picture
; Needs: ppu/mode-changes ppu/lcd-on
; Rules: ppu.stat.mode ppu.vblank
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/modes.inc"

Main:
    put rLCDC, LCD_ON
    modes_seen 145, 152
    expect_modes %0010, "lines 145 to 151"
    jp Done
