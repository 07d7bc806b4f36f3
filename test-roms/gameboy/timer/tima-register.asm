; TIMA reads as it was written
; Wrong: With the timer off, TIMA does not read as it was written
; Milestone: timer
; Rules: timer.overflow
; Source: Pan Docs, "FF05 - TIMA: Timer counter"

INCLUDE "include/check.inc"

Main:
    ; It is written just before each read, so a timer that wrongly runs has little time to step.
    FOR VALUE, $50, $A1, $50
        put rTIMA, VALUE
        ldh a, [rTIMA]
        expect_bits $FC, VALUE, "TIMA after writing {VALUE}"
    ENDR
    jp Done
