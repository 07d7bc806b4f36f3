; After EI and HALT with an interrupt pending, the handler's first byte runs once
; Wrong: After EI and HALT with a request pending, the handler's first byte does not run exactly once
; Stuck: After EI and HALT with a request pending, the handler does not run
; Milestone: quirks
; Needs: halt/ei-halt halt/pending
; Rules: halt.ei-halt
; Source: Pan Docs, "halt bug"

INCLUDE "include/check.inc"

Main:
    ; An emulator that skips to its next event on HALT needs one to skip to.
    put rTAC, TAC_64
    put rIE, INT_TIMER
    ldh [rIF], a
    xor a
    ei
    halt
    nop
.handled
    expect_count 1, "the number of times that the handler's first instruction ran"
    jp Done

    handler INT_TIMER
    inc a
    jp Main.handled
