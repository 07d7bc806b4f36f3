; DIV counts whatever TAC holds
; Wrong: DIV counts only while TAC switches the timer on
; Milestone: timer
; Needs: timer/div-counts
; Rules: timer.div
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    steps_of rDIV, 17000
    expect_between 1, 255, "the number of its steps in 17,000 M-cycles with TAC = 0"
    jp Done
