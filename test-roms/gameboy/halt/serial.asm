; A transfer goes on during HALT, and its interrupt ends it
; Wrong: A serial transfer does not end HALT; it may stand still while the CPU sleeps
; Milestone: input
; Needs: halt/timer serial/interrupt
; Rules: halt.wake serial.transfer
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"

Main:
    timer_due_in 16
    arm INT_SERIAL | INT_TIMER
    put rSB, "\n"
    put rSC, $81
    ei
    delay 2
    halt
    nop
    expect_count 1, "the number of serial interrupts taken before a later one from the timer"
    jp Done

    handler INT_SERIAL
    ld a, 1
    ret

    handler INT_TIMER
    ld a, 0
    ret
