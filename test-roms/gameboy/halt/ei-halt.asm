; EI just before HALT lets the handler run
; Wrong: After EI and HALT, the handler does not run
; Stuck: After EI and HALT, the CPU never wakes
; Milestone: interrupts
; Needs: halt/timer interrupts/ei-delay
; Rules: halt.ei-halt
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 4
    arm INT_TIMER
    ei
    halt
    nop
    expect_taken 1, "before the program goes on"
    jp Done
