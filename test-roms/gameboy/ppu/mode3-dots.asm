; Each dot that SCX adds to mode 3 counts, and the fourth makes it an M-cycle longer
; Wrong: Mode 3 does not show for 43 M-cycles with SCX = 1 to 3, and 44 with 5 to 7; it is a few dots too long or short
; Milestone: timing
; Priority: low
; Needs: ppu/mode3-scx
; Rules: ppu.mode3.length ppu.mode3.scx-penalty
; Source: GBMicrotest, ppu_sprite0_scx1 to ppu_sprite0_scx7

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"

Main:
    FOR SCROLL, 1, 8, 2
        put rSCX, SCROLL
        ld a, LCD_ON
        call MeasureMode3
        expect_count (172 + SCROLL) / 4, "the number of M-cycles of mode 3 with SCX = {d:SCROLL}"
    ENDR
    jp Done
