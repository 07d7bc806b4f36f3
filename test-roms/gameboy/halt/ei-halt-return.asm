; After EI and HALT with an interrupt pending, the handler returns to the HALT
; Wrong: After EI and HALT with a request pending, the handler does not return to the HALT
; Milestone: quirks
; Needs: halt/ei-halt-handler halt/bug
; Rules: halt.ei-halt halt.bug
; Source: Pan Docs, "halt bug"

INCLUDE "include/check.inc"

Main:
    ; An emulator that skips to its next event on HALT needs one to skip to.
    put rTAC, TAC_64
    put rIE, INT_TIMER
    ldh [rIF], a
    ld hl, 0
    ei
.halt
    halt
    nop
.handled
    expect_word hl, .halt, "the return address"
    jp Done

    handler INT_TIMER
    nop
    pop hl
    jp Main.handled
