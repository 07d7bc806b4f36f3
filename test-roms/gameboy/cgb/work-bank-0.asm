; SVBK has three bits, and 0 chooses bank 1
; Wrong: SVBK does not take only its low three bits, with 0 choosing bank 1
; Milestone: cgb
; Needs: cgb/work-banks
; Rules: cgb.wram-bank
; Source: Pan Docs, "FF70 - SVBK"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    FOR NUMBER, 1, 3
        put rSVBK, NUMBER
        ld [$D000], a
    ENDR
    put rSVBK, 0
    ld a, [$D000]
    expect_count 1, "the bank after writing 0"
    put rSVBK, $FA
    ld a, [$D000]
    expect_count 2, "the bank after writing $FA"
    put rSVBK, 8
    ld a, [$D000]
    expect_count 1, "the bank after writing 8"
    put rSVBK, $FA
    ld a, [$D000]
    expect_count 2, "the bank after writing $FA"
    jp Done
