; Mode 3 runs from about M-cycle 20 of a plain line to about 63
; Wrong: The modes of a plain line are far from 20, 43 and 51 M-cycles long
; Milestone: timing
; Needs: ppu/mode-order ppu/line-rate
; Rules: ppu.stat.mode ppu.mode3.length
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

; mode_at M_CYCLE, MODE: the wait ends 4 to 12 M-cycles into the line.
MACRO mode_at
    wait_line 10 + \1 / 8
    delay \1 - 11
    ldh a, [rSTAT]
    and STAT_MODE
    expect_count \2, "the mode about \1 M-cycles into a line"
ENDM

Main:
    put rLCDC, LCD_ON
    mode_at 12, 2
    mode_at 30, 3
    mode_at 54, 3
    mode_at 74, 0
    mode_at 104, 0
    jp Done
