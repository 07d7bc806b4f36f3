; EI waits for one whole instruction, however long
; Wrong: EI's delay is not one whole instruction when that is a long one
; Milestone: timing
; Needs: interrupts/ei-delay cpu/prefix
; Rules: interrupt.ei-delay
; Source: Pan Docs, "Interrupts"

INCLUDE "include/check.inc"

Main:
    request INT_TIMER
    ld bc, $00FF
    ei
    set 0, b
    set 1, b
    ld a, c
    expect 1, "B in the handler after EI, SET 0,B and SET 1,B"
    jp Done

    handler INT_TIMER
    ld c, b
    ret
