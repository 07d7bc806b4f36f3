; A dispatch clears IME
; Wrong: A dispatch leaves IME set, so a handler can be interrupted
; Stuck: A dispatch leaves IME set, so a handler is interrupted for ever
; Milestone: interrupts
; Needs: interrupts/vector-vblank interrupts/vector-timer
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"

INCLUDE "include/check.inc"

Main:
    request INT_VBLANK
    ei
    delay 8
Handled:
    expect_count 0, "the number of interrupts taken inside a handler"
    jp Done

First:
    put rIF, 0
    request INT_TIMER
    delay 4
    ld a, 0
    jp Handled

    handler INT_VBLANK
    jp First

    handler INT_TIMER
    di
    ld a, 1
    jp Handled
