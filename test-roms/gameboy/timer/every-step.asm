; With TMA = $FF, every step is an overflow
; Wrong: With TMA = $FF, the timer does not interrupt at every step
; Milestone: timer
; Needs: timer/interrupt-rate
; Rules: timer.overflow
; Source: Pan Docs, "FF06 - TMA: Timer modulo"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rIE, INT_TIMER
    put rTMA, $FF
    ldh [rTIMA], a
    put rTAC, TAC_256
    ld c, 0
    ei
    wait 16 * 256
    di
    ld a, c
    expect_between 15, 18, "the number of interrupts in 16 steps"
    jp Done

    handler INT_TIMER
    inc c
    reti
