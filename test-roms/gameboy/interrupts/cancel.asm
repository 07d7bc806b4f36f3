; Clearing a bit of IF withdraws the request
; Wrong: A request is still dispatched after its bit of IF was cleared
; Milestone: interrupts
; Needs: interrupts/ime
; Rules: interrupt.if-latch
; Source: Pan Docs, "FF0F - IF: Interrupt flag"

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    ld c, 0
    request INT_TIMER
    put rIF, 0
    ei
    delay 8
    expect_taken 0, "after clearing IF"
    jp Done
