; CALL and RST push in their last two M-cycles
; Wrong: CALL or RST does not push in its last two M-cycles
; Milestone: timing
; Needs: timing/writes timing/jumps timing/restarts
; Rules: cpu.timing.access-order cpu.stack.order
; Source: gb-ctr, "CALL nn" and "RST n"

INCLUDE "include/check.inc"

; pushes M_CYCLES_LEFT, SP, instruction: it writes DIV with that many of its M-cycles still to come.
MACRO pushes
    FOR ELAPSED, 63, 65
        ld hl, rDIV
        ld sp, \2
        call @ + 3
        delay ELAPSED - \1 - 2
        ld a, [hl]
        expect ELAPSED / 64, "DIV {d:ELAPSED} M-cycles after CALL pushes its \3 byte there"
    ENDR
ENDM

Main:
    pushes 1, rDIV + 1, high
    pushes 0, rDIV + 2, low
    FOR ELAPSED, 63, 65
        ld sp, rDIV + 2
        ld hl, .next\@
        rst $08
    .next\@
        delay ELAPSED - 1 - 3
        ldh a, [rDIV]
        expect ELAPSED / 64, "DIV {d:ELAPSED} M-cycles after RST pushes its low byte there"
    ENDR
    jp Done

SECTION "RST target", ROM0[$08]
    jp hl
