; RET from a handler leaves IME clear
; Wrong: Interrupts are enabled again after a handler that ends with a plain RET
; Milestone: interrupts
; Needs: interrupts/ime
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    request INT_TIMER
    ei
    delay 8
    ld c, 0
    request INT_TIMER
    delay 8
    expect_taken 0, "after the RET"
    jp Done
