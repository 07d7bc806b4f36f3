; An overflow loads TMA and requests the interrupt
; Wrong: TIMA does not start again from TMA when it overflows
; Milestone: timer
; Needs: timer/overflow-value timer/interrupt timer/tma-register
; Rules: timer.overflow timer.reload-delay
; Source: Pan Docs, "FF05 - TIMA: Timer counter"

INCLUDE "include/check.inc"

Main:
    put rIE, INT_TIMER
    put rTMA, $40
    put rTIMA, $FF
    put rTAC, TAC_256
    ; One or two steps.
    delay 300
    ldh a, [rTIMA]
    expect_either $40, $41, "TIMA after an overflow with TMA = $40"
    ldh a, [rIF]
    expect_set INT_TIMER, "IF bit 2 after an overflow"
    jp Done
