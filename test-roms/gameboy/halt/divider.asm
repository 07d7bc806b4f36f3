; DIV counts during HALT
; Wrong: DIV does not keep time during HALT
; Milestone: timer
; Needs: halt/timer timer/div-rate
; Rules: halt.wake timer.div
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 8
    arm INT_TIMER
    ldh a, [rDIV]
    ld b, a
    ei
    halt
    nop
    ldh a, [rDIV]
    sub b
    expect_between 22, 38, "the number of steps of DIV during 8 steps of TIMA at its slowest rate"
    jp Done
