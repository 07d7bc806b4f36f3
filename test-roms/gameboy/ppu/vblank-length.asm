; VBlank is ten lines
; Wrong: VBlank does not last ten lines of 114 M-cycles
; Milestone: picture
; Needs: ppu/line-rate
; Rules: ppu.frame
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 143
    wait 13 * LINE_CYCLES + 50
    ldh a, [rLY]
    expect_count 2, "LY 13 lines after line 143"
    jp Done
