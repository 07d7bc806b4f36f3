; DIV steps exactly 64 M-cycles after a write
; Wrong: DIV does not step exactly 64 M-cycles after a write
; Milestone: timing
; Needs: timer/div-write timing/loads
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"; Mooneye, div_timing

INCLUDE "include/check.inc"

Main:
    ; The two accesses are alike in length, so it does not matter where in an instruction an emulator makes them.
    ld hl, rDIV
    FOR ELAPSED, 63, 65
        ld [hl], a
        delay ELAPSED - 2
        ld a, [hl]
        expect ELAPSED / 64, "DIV {d:ELAPSED} M-cycles after a write"
    ENDR
    jp Done
