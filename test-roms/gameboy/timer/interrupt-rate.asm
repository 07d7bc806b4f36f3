; The timer's handler is called at each overflow
; Wrong: The timer's handler is not called once at each overflow
; Milestone: timer
; Needs: timer/overflow timer/rate-64 interrupts/ime interrupts/reti-enables
; Rules: timer.overflow
; Source: Pan Docs, "INT $50 - Timer interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rIE, INT_TIMER
    put rTMA, -32
    ldh [rTIMA], a
    put rTAC, TAC_64
    ld c, 0
    ei
    wait 17 * 1024
    di
    ld a, c
    expect_count 8, "the number of calls in 8.5 periods of 32 steps"
    jp Done

    handler INT_TIMER
    inc c
    reti
