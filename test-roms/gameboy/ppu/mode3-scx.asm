; Mode 3 is longer by SCX mod 8 dots
; Wrong: Mode 3 is not longer by SCX mod 8 dots
; Milestone: timing
; Needs: ppu/modes
; Rules: ppu.mode3.scx-penalty ppu.mode3.length
; Source: Pan Docs, "Mode 3 length"

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

; Only whole M-cycles are compared, so the dot on which STAT is sampled does not matter.
Main:
    FOR SCROLL, 0, 16, 4
        put rSCX, SCROLL
        ld a, LCD_ON
        call MeasureMode3
        expect_count (172 + SCROLL % 8) / 4, "the number of M-cycles of mode 3 with SCX = {d:SCROLL}"
    ENDR
    jp Done
