; With TAC = 4, TIMA steps every 256 M-cycles
; Wrong: TIMA does not step at the rate that TAC chooses
; Milestone: timer
; Needs: timer/tima-counts timing/cpu-speed
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    start_timer TAC_256
    steps_of rTIMA, 8192
    expect_between 30, 34, "the number of its steps in 8192 M-cycles with TAC = 4"
    meaning 8, "one every 1024"
    meaning 128, "one every 64"
    jp Done
