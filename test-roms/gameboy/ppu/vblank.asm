; Mode 1 and its interrupt begin with line 144, and line 0 follows ten lines later
; Wrong: VBlank does not begin promptly with line 144 and end ten lines later
; Milestone: timing
; Needs: ppu/vblank-line ppu/mode-ends ppu/vblank-length timing/loads
; Rules: ppu.vblank ppu.frame
; Source: Pan Docs, "INT $40 - VBlank interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rIE, INT_VBLANK
    put rLCDC, LCD_ON
    wait_line 10
    put rIF, 0
    wait_line 143
    wait_mode 3
    ldh a, [rIF]
    expect_clear INT_VBLANK, "IF bit 0 on line 143"
    wait_line 144
    delay 8
    ldh a, [rIF]
    expect_set INT_VBLANK, "IF bit 0 on line 144"
    ldh a, [rSTAT]
    and STAT_MODE
    expect 1, "the mode on line 144"
    ; The middles of lines 153, 0 and 1.
    wait_line 145
    delay 8 * LINE_CYCLES + LINE_CYCLES / 2
    ldh a, [rSTAT]
    and STAT_MODE
    expect 1, "the mode on line 153"
    delay LINE_CYCLES - 10
    ldh a, [rLY]
    expect 0, "LY a line after line 153"
    delay LINE_CYCLES - 8
    ldh a, [rLY]
    expect 1, "LY two lines after line 153"
    jp Done
