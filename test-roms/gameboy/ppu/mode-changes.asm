; The low two bits of STAT show the PPU's mode
; Wrong: The mode in the low two bits of STAT never changes
; Milestone: picture
; Needs: ppu/ly-order
; Rules: ppu.stat.mode
; Source: Pan Docs, "FF41 - STAT: LCD status"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/modes.inc"

Main:
    put rLCDC, LCD_ON
    modes_seen 140, 146
    ld b, 0
    FOR MODE, 4
        ld a, [wSeen + MODE]
        add b
        ld b, a
    ENDR
    expect_between 2, 4, "the number of different modes on lines 140 to 145"
    jp Done
