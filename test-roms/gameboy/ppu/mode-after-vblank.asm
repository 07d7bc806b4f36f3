; Line 0 has a mode 2 like any other
; Wrong: Line 0 does not begin with mode 2
; Milestone: timing
; Needs: ppu/mode-ends
; Rules: ppu.stat.mode
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 150
.poll
    ldh a, [rSTAT]
    and STAT_MODE
    cp 1
    jr z, .poll
    ; A DMG shows mode 0 for one M-cycle first. After any other mode, a second look could fall past the end of mode 2.
    and a
    jr nz, .seen
    ldh a, [rSTAT]
    and STAT_MODE
.seen
    expect_count 2, "the mode that follows mode 1"
    jp Done
