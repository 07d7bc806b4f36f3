; DIV counts
; Wrong: DIV never changes, and should step every 64 M-cycles
; Milestone: timer
; Rules: timer.div
; Source: Pan Docs, "FF04 - DIV: Divider register"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    ; Whether TAC has a say is another check, and so is the rate: the wait is long enough for a far slower one.
    steps_of rDIV, 17000
    ld c, a
    put rTAC, TAC_64
    steps_of rDIV, 17000
    or c
    expect_between 1, 255, "the number of its steps in 17,000 M-cycles"
    jp Done
