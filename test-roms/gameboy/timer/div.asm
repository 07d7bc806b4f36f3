; DIV steps every 64 M-cycles, and any write clears it
; Wrong: DIV does not step exactly every 64 M-cycles after a write
; Milestone: timing
; Needs: timing/writes
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"; Mooneye, div_timing

INCLUDE "include/check.inc"

Main:
    ld hl, rDIV
    FOR STEPS, 1, 4
        FOR ELAPSED, 64 * STEPS - 1, 64 * STEPS + 1
            ld [hl], $A5
            delay ELAPSED - 2
            ld a, [hl]
            expect ELAPSED / 64, "DIV {d:ELAPSED} M-cycles after a write"
        ENDR
    ENDR
    jp Done
