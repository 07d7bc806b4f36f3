; After EI, a handler can be interrupted
; Wrong: A handler that runs EI cannot be interrupted
; Milestone: interrupts
; Needs: interrupts/ime interrupts/others-wait
; Rules: interrupt.dispatch
; Source: Pan Docs, "Nested interrupt handling"

INCLUDE "include/check.inc"

Main:
    ld c, 0
    request INT_VBLANK
    ei
    delay 8
    expect_count 1, "the number of timer interrupts taken inside the VBlank handler"
    jp Done

Outer:
    request INT_TIMER
    ei
    delay 8
    ld a, c
    ret

    handler INT_VBLANK
    jp Outer

    handler INT_TIMER
    inc c
    ret
