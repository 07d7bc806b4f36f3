; Writing DIV steps TIMA if the watched bit is high
; Wrong: Writing DIV does not step TIMA when it makes the watched bit fall
; Milestone: quirks
; Needs: timer/div-link
; Rules: timer.div-write
; Source: Pan Docs, "Relation between Timer and Divider register"

INCLUDE "include/check.inc"

Main:
    ; At the slowest rate the bit is high from 128 M-cycles after a write to DIV.
    put rTAC, TAC_256
    ldh [rDIV], a
    put rTIMA, 0
    REPT 8
        delay 150
        ldh [rDIV], a
    ENDR
    ldh a, [rTIMA]
    expect_count 8, "the number of its steps in 8 such writes"
    jp Done
