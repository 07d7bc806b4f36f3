; With TAC = 5, TIMA steps every 4 M-cycles
; Wrong: TIMA does not step at the rate that TAC chooses
; Milestone: timer
; Needs: timer/tima-counts timing/cpu-speed
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    start_timer TAC_4
    steps_of rTIMA, 512
    expect_between 112, 144, "the number of its steps in 512 M-cycles with TAC = 5"
    meaning 2, "one every 256"
    meaning 8, "one every 64"
    meaning 32, "one every 16"
    jp Done
