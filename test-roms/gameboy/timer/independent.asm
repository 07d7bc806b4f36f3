; Writing TMA, TAC or DIV does not set TIMA
; Wrong: Writing TMA, TAC or DIV sets TIMA
; Milestone: timer
; Needs: timer/stop timer/tma-register
; Rules: timer.overflow
; Source: Pan Docs, "Timer and Divider Registers"

INCLUDE "include/check.inc"

; leaves REGISTER, VALUE, "name": it may step once or twice.
MACRO leaves
    put rTIMA, $50
    put \1, \2
    ldh a, [rTIMA]
    expect_bits $FC, $50, "TIMA, from $50, after writing \2 to \3"
ENDM

Main:
    leaves rTMA, $20, TMA
    leaves rDIV, $20, DIV
    leaves rTAC, $04, TAC
    leaves rTAC, $00, TAC
    jp Done
