; Writing DIV restarts the 64 M-cycles to its next step
; Wrong: Writing DIV does not restart the 64 M-cycles to its next step
; Milestone: timer
; Needs: timer/div-clear
; Rules: timer.div-write
; Source: Pan Docs, "Relation between Timer and Divider register"

INCLUDE "include/check.inc"

Main:
    ld bc, 0
    REPT 16
        ldh [rDIV], a
        delay 37
        ldh a, [rDIV]
        add c
        ld c, a
    ENDR
    expect_count 0, "the number of times, of 16, that it stepped within 40 M-cycles of a write"
    jp Done
