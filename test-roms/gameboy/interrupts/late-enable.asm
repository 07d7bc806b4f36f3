; With IME set, writing IE or IF can start an interrupt
; Wrong: With IME already set, an interrupt is missed when a write to IE or IF completes it
; Milestone: interrupts
; Needs: interrupts/return-address interrupts/ie-mask
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    ld c, 0
    put rIF, INT_TIMER
    ei
    delay 8
    put rIE, INT_TIMER
    delay 4
    expect_taken 1, "after the write to IE"
    ld c, 0
    ei
    delay 8
    put rIF, INT_TIMER
    delay 4
    expect_taken 1, "after the write to IF"
    jp Done
