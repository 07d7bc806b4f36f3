; STAT bit 2 stays set for the whole of the matching line, and no other
; Wrong: STAT bit 2 is not set for the whole of the line where LY equals LYC, and no other
; Milestone: picture
; Needs: ppu/lyc-line
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLYC, 40
    put rLCDC, LCD_ON
    FOR LINE, 39, 42
        wait_line LINE
        FOR M_CYCLE, 30, 81, 50
            delay 20 + (M_CYCLE > 30) * 23
            ldh a, [rSTAT]
            expect_bits STAT_MATCH, STAT_MATCH * (LINE == 40), "STAT about {d:M_CYCLE} M-cycles into line {d:LINE} with LYC = 40"
        ENDR
    ENDR
    jp Done
