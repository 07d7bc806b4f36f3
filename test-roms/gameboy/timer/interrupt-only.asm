; Only an overflow requests the timer interrupt
; Wrong: The timer interrupt is requested with no overflow
; Milestone: timer
; Needs: timer/interrupt timer/rate-16
; Rules: timer.overflow
; Source: Pan Docs, "INT $50 - Timer interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/timer.inc"

Main:
    put rIE, INT_TIMER
    start_timer TAC_16
    wait 2048
    ldh a, [rIF]
    expect_clear INT_TIMER, "IF bit 2 after counting from 0 to about $80"
    put rTAC, 0
    put rTIMA, $FF
    put rTIMA, 0
    delay 16
    ldh a, [rIF]
    expect_clear INT_TIMER, "IF bit 2 after writing $FF and 0 to TIMA"
    jp Done
