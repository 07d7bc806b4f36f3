; The mode 0 interrupt comes 51 M-cycles before the next line, less what SCX adds to mode 3
; Wrong: The mode 0 interrupt does not end HALT 51 M-cycles before the next line, less what SCX adds to mode 3
; Milestone: timing
; Priority: low
; Needs: ppu/hblank-interrupt-mode ppu/mode3-scx halt/stat halt/wake-time
; Rules: ppu.stat.hblank ppu.mode3.scx-penalty
; Source: Mooneye, ppu/hblank_ly_scx_timing

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/line-time.inc"

; The handler starts 6 M-cycles after the request.
Main:
    put rIE, INT_STAT
    put rSTAT, STAT_ON_MODE_0
    put rLCDC, LCD_ON
    FOR SCROLL, 8
        put rSCX, SCROLL
        wait_line 8 + 8 * SCROLL
        handler_time 8 + 8 * SCROLL, halt
        cpl
        add 1 + LINE_CYCLES + 6
        expect_count 51 - (SCROLL + 3) / 4, "the number of M-cycles left of the line with SCX = {d:SCROLL}"
    ENDR
    jp Done
