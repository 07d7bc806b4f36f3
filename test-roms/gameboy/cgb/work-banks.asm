; SVBK chooses one of seven banks at $D000
; Wrong: SVBK does not choose one of seven banks of work RAM at $D000-$DFFF, and only there
; Milestone: cgb
; Needs: memory/work-ram
; Rules: cgb.wram-bank
; Source: Pan Docs, "FF70 - SVBK"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    FOR NUMBER, 1, 8
        put rSVBK, NUMBER
        ld [$D000], a
        ld [$DFFF], a
        ld [$C000], a
    ENDR
    FOR NUMBER, 1, 8
        put rSVBK, NUMBER
        ld a, [$D000]
        expect_count NUMBER, "the bank at $D000"
        ld a, [$DFFF]
        expect_count NUMBER, "the bank at $DFFF"
    ENDR
    put rSVBK, 2
    ld a, [$C000]
    expect_count 7, "$C000, last written with 7,"
    jp Done
