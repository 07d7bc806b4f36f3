; An overflow in the middle of a long instruction is not missed
; Wrong: At TIMA's fastest rate, an overflow during a long instruction is missed
; Milestone: timer
; Needs: timer/overflow timer/long-instructions
; Rules: timer.overflow
; Source: Pan Docs, "FF05 - TIMA: Timer counter"

INCLUDE "include/check.inc"

Main:
    put rIE, INT_TIMER
    put rTMA, $40
    FOR START, $F0, $F6
        put rTAC, 0
        ldh [rIF], a
        put rTIMA, START
        put rTAC, TAC_4
        REPT 32
            call @ + 3
        ENDR
        ldh a, [rIF]
        expect_set INT_TIMER, "IF bit 2 after counting from {START}"
        ldh a, [rTIMA]
        expect_between $40, $90, "TIMA after counting from {START} with TMA = 64"
        ld sp, STACK_TOP
    ENDR
    jp Done
