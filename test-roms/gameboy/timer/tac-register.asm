; The low three bits of TAC read as they were written
; Wrong: The low three bits of TAC do not read as they were written
; Milestone: timer
; Rules: timer.rates
; Source: Pan Docs, "FF07 - TAC: Timer control"

INCLUDE "include/check.inc"

Main:
    FOR VALUE, 8
        put rTAC, VALUE
        ldh a, [rTAC]
        expect_bits 7, VALUE, "TAC after writing {d:VALUE}"
    ENDR
    jp Done
