; Time that passes with the timer off is not counted
; Wrong: TIMA catches up on the time that passed while the timer was off
; Milestone: timer
; Needs: timer/stop timer/rate-64
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    put rTAC, TAC_64 & 3
    put rTIMA, 0
    wait 4096
    put rTAC, TAC_64
    delay 32
    ldh a, [rTIMA]
    expect_between 0, 2, "TIMA 35 M-cycles after switching on, from 0,"
    jp Done
