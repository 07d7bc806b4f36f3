; An overflow of TIMA requests the timer interrupt
; Wrong: An overflow of TIMA does not request the timer interrupt
; Milestone: timer
; Needs: timer/tima-counts interrupts/if-without-ime
; Rules: timer.overflow
; Source: Pan Docs, "INT $50 - Timer interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"

Main:
    put rIE, INT_TIMER
    ; Every rate has its turn, so one that works is enough.
    FOR CONTROL, 4, 8
        put rTIMA, $FC
        put rTAC, CONTROL
        wait 2048
    ENDR
    ldh a, [rIF]
    expect_set INT_TIMER, "IF bit 2, with IME clear,"
    jp Done
