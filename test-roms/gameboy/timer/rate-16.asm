; With TAC = 6, TIMA steps every 16 M-cycles
; Wrong: TIMA does not step at the rate that TAC chooses
; Milestone: timer
; Needs: timer/tima-counts timing/cpu-speed
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    start_timer TAC_16
    steps_of rTIMA, 1024
    expect_between 56, 72, "the number of its steps in 1024 M-cycles with TAC = 6"
    meaning 1, "one every 1024"
    meaning 4, "one every 256"
    meaning 16, "one every 64"
    jp Done
