; TIMA counts falling edges of a bit of the counter behind DIV
; Wrong: TIMA has a counter of its own: it should step when a bit of the counter behind DIV falls, also by a write to DIV
; Milestone: timing
; Needs: timer/rate-256 timer/div-clear
; Rules: timer.falling-edge timer.div-write
; Source: Pan Docs, "Relation between Timer and Divider register"

INCLUDE "include/check.inc"

; At the slowest rate the bit is low for 128 M-cycles after a write to DIV, and then high for 128.
Main:
    ldh [rDIV], a
    put rTIMA, 0
    put rTAC, TAC_256
    REPT 12
        delay 64
        ldh [rDIV], a
    ENDR
    ldh a, [rTIMA]
    expect_count 0, "TIMA when DIV is cleared before the bit rises"
    ldh [rDIV], a
    put rTIMA, 0
    REPT 8
        delay 150
        ldh [rDIV], a
    ENDR
    ldh a, [rTIMA]
    expect_count 8, "TIMA after DIV is cleared 8 times with the bit high"
    jp Done
