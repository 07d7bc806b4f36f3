; Writing TIMA, TMA or TAC leaves DIV alone
; Wrong: Writing TIMA, TMA or TAC changes DIV
; Milestone: timer
; Needs: timer/div-rate
; Rules: timer.div
; Source: Pan Docs, "Timer and Divider Registers"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

; leaves REGISTER, VALUE, "name"
MACRO leaves
    wait 1024
    ldh a, [rDIV]
    ld b, a
    put \1, \2
    ldh a, [rDIV]
    sub b
    expect_between 0, 2, "the change in DIV across a write to \3"
ENDM

Main:
    leaves rTIMA, 1, TIMA
    leaves rTMA, 1, TMA
    leaves rTAC, TAC_256, TAC
    jp Done
