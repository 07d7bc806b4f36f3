; TIMA can step more than once during an instruction
; Wrong: At its fastest rate TIMA falls behind during long instructions; it should be able to step more than once in each
; Milestone: timer
; Needs: timer/rate-4 timer/div-rate
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    ; DIV is the measure, so the length of CALL does not matter.
    ld hl, rDIV
    ld a, [hl]
.step
    cp [hl]
    jr z, .step
    add 12
    ld c, a
    start_timer TAC_4
.calls
    ld sp, STACK_TOP
    REPT 12
        call @ + 3
    ENDR
    ld a, [hl]
    sub c
    cp $80
    jr nc, .calls
    ldh a, [rTIMA]
    expect_between 160, 200, "the number of its steps in 11 to 12 steps of DIV, spent in CALL instructions,"
    jp Done
