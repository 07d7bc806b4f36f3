; DI clears IME
; Wrong: Interrupts are still taken after DI
; Milestone: interrupts
; Needs: interrupts/ime
; Rules: interrupt.di
; Source: Pan Docs, "Interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    put rIE, INT_TIMER
    ld c, 0
    ei
    delay 2
    di
    ldh [rIF], a
    delay 2
    expect_taken 0, "after DI"
    ei
    delay 4
    expect_taken 1, "after a later EI"
    jp Done
