; With IME clear, HALT still waits for an enabled request
; Wrong: With IME clear, HALT does not wait for an enabled request
; Stuck: With IME clear, an enabled request does not end HALT
; Milestone: interrupts
; Needs: halt/timer
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"

Main:
    timer_due_in 4
    arm INT_TIMER
    halt
    nop
    ldh a, [rIF]
    and INT_TIMER
    or c
    expect_not 0, "the request, in IF or handled, after HALT"
    jp Done

    handler INT_TIMER
    inc c
    ret
