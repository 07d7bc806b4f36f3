; A second EI does not put off the first
; Wrong: A run of EI instructions keeps putting the interrupt off
; Milestone: timing
; Needs: interrupts/ei-delay
; Rules: interrupt.ei-delay
; Source: Mooneye, ei_sequence

INCLUDE "include/check.inc"

Main:
    request INT_TIMER
    ld hl, 0
    ei
    ei
.after
    REPT 4
        ei
    ENDR
    delay 2
Handled:
    expect_word hl, Main.after, "the return address, which belongs after the second EI,"
    jp Done

    handler INT_TIMER
    pop hl
    jp Handled
