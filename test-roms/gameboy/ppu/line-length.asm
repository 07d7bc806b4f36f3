; A frame is exactly 154 lines of 114 M-cycles
; Wrong: A frame is not exactly 154 lines of 114 M-cycles
; Milestone: timing
; Needs: ppu/vblank-length timing/jumps
; Rules: ppu.line ppu.frame
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 10
    wait 2 * FRAME_CYCLES + 50
    ldh a, [rLY]
    expect_count 10, "LY two frames after the middle of line 10"
    jp Done
