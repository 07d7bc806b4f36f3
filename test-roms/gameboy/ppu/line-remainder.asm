; The PPU keeps time through long instructions
; Wrong: Lines last longer while the CPU runs long instructions; what is left over at each change of mode may be dropped
; Milestone: timing
; Needs: ppu/line-length
; Rules: ppu.line
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 2
    delay 50
    ds 3 * 10 * LINE_CYCLES, $CD, LOW(Return), HIGH(Return)
    ldh a, [rLY]
    sub 2
    expect_count 100, "the number of lines in 1140 calls and returns"
    jp Done

Return:
    ret
