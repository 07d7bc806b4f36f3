; With IME clear, HALT ends with no dispatch
; Wrong: With IME clear, the request that ends HALT does not stay unserved while the program goes on
; Milestone: interrupts
; Needs: halt/ime-clear
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 4
    arm INT_TIMER
    ld b, 0
    halt
    inc b
    nop
    expect_taken 0, "with IME clear"
    ldh a, [rIF]
    expect_set INT_TIMER, "IF bit 2 after HALT"
    ld a, b
    expect_count 1, "the number of runs of the INC B after HALT"
    jp Done
