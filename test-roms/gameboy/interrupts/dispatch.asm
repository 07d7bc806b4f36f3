; After EI, a request that IE enables calls a handler
; Wrong: No handler is called after EI, although the same bit is set in IE and IF
; Stuck: An interrupt does not reach a handler at $0040-$0060
; Milestone: interrupts
; Needs: interrupts/ie-register interrupts/if-register
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"

INCLUDE "include/check.inc"

Main:
    request INT_VBLANK | INT_TIMER
    ei
    delay 8
    ld a, 0
Handled:
    expect_count 1, "the number of handlers called"
    jp Done
    ; No handler returns, so that this relies on nothing else.

FOR VECTOR, $40, $68, 8
    SECTION "Vector {VECTOR}", ROM0[VECTOR]
    di
    ld a, 1
    jp Handled
ENDR
