; With IME clear, a request waits for EI
; Wrong: A request does not wait in IF until EI
; Milestone: interrupts
; Needs: interrupts/return-address
; Rules: interrupt.dispatch interrupt.di
; Source: Pan Docs, "IME: Interrupt master enable flag"

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    ld c, 0
    request INT_TIMER
    delay 8
    expect_taken 0, "before EI"
    ei
    delay 8
    expect_taken 1, "after EI"
    jp Done
