; HALT does not sleep while an enabled request is already in IF
; Wrong: With IME clear, HALT sleeps although an enabled request is already in IF
; Stuck: With IME clear, HALT sleeps although an enabled request is already in IF
; Milestone: interrupts
; Needs: halt/wake
; Rules: halt.wake halt.bug
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 8
    arm INT_TIMER | INT_SERIAL
    put rIF, INT_SERIAL
    halt
    delay 2
    ldh a, [rIF]
    expect_clear INT_TIMER, "the timer's bit of IF, not due for 2000 M-cycles,"
    jp Done
