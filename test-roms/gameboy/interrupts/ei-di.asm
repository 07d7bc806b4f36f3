; DI cancels an EI that has not yet taken effect
; Wrong: DI straight after EI does not cancel it
; Milestone: interrupts
; Needs: interrupts/ei-delay interrupts/di interrupts/di-at-once
; Rules: interrupt.di interrupt.ei-delay
; Source: Pan Docs, "Interrupts"; Mooneye, rapid_di_ei

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    ld c, 0
    request INT_TIMER
    ei
    di
    delay 4
    expect_taken 0, "after EI and DI"
    jp Done
