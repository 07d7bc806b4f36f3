; TIMA overflows on the step after $FF
; Wrong: TIMA does not overflow on the step after $FF
; Stuck: TIMA never overflows
; Milestone: timer
; Needs: timer/rate-256
; Rules: timer.overflow
; Source: Pan Docs, "FF05 - TIMA: Timer counter"

INCLUDE "include/check.inc"

Main:
    put rTMA, $10
    put rTIMA, $FA
    put rTAC, TAC_256
    ld a, $FA
.counting
    ld b, a
    ldh a, [rTIMA]
    cp b
    jr nc, .counting
    ld a, b
    expect $FF, "its last value before it starts again"
    meaning $FE, "it overflows on reaching $FF"
    jp Done
