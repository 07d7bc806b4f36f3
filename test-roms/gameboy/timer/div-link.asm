; TIMA counts falling edges of a bit of the counter behind DIV
; Wrong: TIMA has a counter of its own, and should step when a bit of the counter behind DIV falls
; Milestone: timing
; Needs: timer/rate-256 timer/div-clear
; Rules: timer.falling-edge timer.div-write
; Source: Pan Docs, "Relation between Timer and Divider register"

INCLUDE "include/check.inc"

Main:
    ; At the slowest rate the bit is low for 128 M-cycles after a write to DIV.
    ldh [rDIV], a
    put rTIMA, 0
    put rTAC, TAC_256
    REPT 12
        delay 64
        ldh [rDIV], a
    ENDR
    ldh a, [rTIMA]
    expect_count 0, "the number of its steps while DIV keeps being cleared before the bit rises"
    jp Done
