; TIMA steps exactly one period after a write to DIV
; Wrong: TIMA does not step exactly one period after a write to DIV
; Milestone: timing
; Needs: timer/div-link timer/rates timer/div-period
; Rules: timer.falling-edge
; Source: Pan Docs, "Relation between Timer and Divider register"; Mooneye, timer/tim00 and its kin

INCLUDE "include/check.inc"

; steps TAC, PERIOD, STEPS: the second write to DIV comes with the watched bit low.
MACRO steps
    put rTAC, \1
    FOR ELAPSED, \2 * \3 - 1, \2 * \3 + 1
        ld [hl], a
        delay 6
        ld [hl], a
        ld a, [de]
        ld b, a
        delay ELAPSED - 5
        ld a, [de]
        sub b
        expect_count ELAPSED / \2, "the number of steps in {d:ELAPSED} M-cycles with TAC = \1"
    ENDR
ENDM

Main:
    ld hl, rDIV
    ld de, rTIMA
    put rTIMA, 0
    steps 4, 256, 1
    steps 5, 4, 4
    steps 6, 16, 1
    steps 7, 64, 1
    jp Done
