; RST calls one of eight fixed addresses
; Wrong: RST does not push the address of the next instruction and go to its vector
; Stuck: RST does not reach its vector
; Milestone: cpu
; Needs: memory/low-rom
; Rules: cpu.jump
; Source: gb-ctr, "RST n"

DEF OWN_RST_38 EQU 1
INCLUDE "include/check.inc"

Main:
    FOR VECTOR, 0, $40, 8
        ld hl, .next\@
        ld a, $FF
        rst VECTOR
    .next\@
        expect VECTOR, "the vector reached by RST {VECTOR}"
        expect_word de, .next\@, "the address pushed by RST {VECTOR}"
    ENDR
    jp Done

FOR VECTOR, 0, $40, 8
    SECTION "Vector {VECTOR}", ROM0[VECTOR]
    ld a, VECTOR
    pop de
    jp hl
ENDR
