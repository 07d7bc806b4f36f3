; With TAC = 7, TIMA steps every 64 M-cycles
; Wrong: TIMA does not step at the rate that TAC chooses
; Milestone: timer
; Needs: timer/tima-counts timing/cpu-speed
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    start_timer TAC_64
    steps_of rTIMA, 2048
    expect_between 30, 34, "the number of its steps in 2048 M-cycles with TAC = 7"
    meaning 2, "one every 1024"
    meaning 8, "one every 256"
    meaning 128, "one every 16"
    jp Done
