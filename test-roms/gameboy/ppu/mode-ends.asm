; Mode 1 lasts from the end of line 143 to the start of line 0
; Wrong: Mode 1 does not last from the end of line 143 to the start of line 0
; Milestone: picture
; Needs: ppu/mode-order ppu/mode-vblank
; Rules: ppu.stat.mode ppu.vblank
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/modes.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 140
    wait_mode 1
    delay 4
    ldh a, [rLY]
    expect_count 144, "LY as mode 1 begins"
    wait_mode 3
    ldh a, [rLY]
    expect_count 0, "LY in the first mode 3 after it"
    jp Done
