; Bits 5 to 7 of IE do not end HALT
; Wrong: HALT ends at once when bits 5 to 7 of IE are set
; Milestone: quirks
; Needs: halt/wake interrupts/ie-top-bits
; Rules: halt.wake interrupt.if-unused-bits
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 4
    arm $E0 | INT_TIMER
    halt
    delay 2
    ldh a, [rIF]
    expect_set INT_TIMER, "IF bit 2 after HALT"
    jp Done
