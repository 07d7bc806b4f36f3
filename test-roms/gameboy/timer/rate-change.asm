; A running timer changes its rate when TAC is written
; Wrong: A running timer does not change its rate when TAC is written
; Milestone: timer
; Needs: timer/rate-16 timer/rate-256
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    start_timer TAC_256
    put rTAC, TAC_16
    wait 300
    steps_of rTIMA, 1024
    expect_between 56, 72, "the number of steps in 1024 M-cycles after TAC goes from 4 to 6"
    put rTAC, TAC_256
    steps_of rTIMA, 1024
    expect_between 3, 5, "the number of steps in 1024 M-cycles after TAC goes from 6 to 4"
    jp Done
