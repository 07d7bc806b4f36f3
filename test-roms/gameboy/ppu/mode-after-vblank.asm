; Line 0 has a mode 2 like any other
; Wrong: Line 0 does not begin with mode 2
; Milestone: timing
; Needs: ppu/mode-ends
; Rules: ppu.stat.mode
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/modes.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 150
    ld b, 1
    call NextMode
    ; A DMG shows mode 0 for one M-cycle first.
    ldh a, [rSTAT]
    and STAT_MODE
    expect_count 2, "the mode that follows mode 1"
    jp Done
