; The timer runs during HALT, and its interrupt ends it
; Wrong: The timer's interrupt does not end HALT; the timer may stand still while the CPU sleeps
; Stuck: The timer's interrupt does not end HALT; the timer may stand still while the CPU sleeps
; Milestone: interrupts
; Needs: halt/masked timer/rate-256
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 4
    arm INT_TIMER
    ei
    delay 2
    halt
    nop
    expect_taken 1, "before HALT ends"
    jp Done
