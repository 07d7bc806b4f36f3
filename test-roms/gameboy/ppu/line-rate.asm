; A line takes about 114 M-cycles
; Wrong: A line does not take about 114 M-cycles
; Milestone: picture
; Needs: ppu/lcd-on-frame timing/cpu-speed
; Rules: ppu.line
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 2
    wait 32 * LINE_CYCLES + 50
    ldh a, [rLY]
    sub 2
    expect_between 30, 34, "the number of lines in 32 x 114 M-cycles"
    meaning 8, "four times too few"
    meaning 128, "four times too many"
    jp Done
