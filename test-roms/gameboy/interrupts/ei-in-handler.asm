; A handler starts with interrupts off, even straight after an EI
; Wrong: An EI just before a dispatch enables interrupts inside the handler
; Milestone: quirks
; Needs: interrupts/priority interrupts/ei-delay
; Rules: interrupt.dispatch interrupt.ei-delay
; Source: Pan Docs, "Interrupt handling"; Mooneye, ei_sequence

INCLUDE "include/check.inc"

; The dispatch follows the second EI, whose delayed effect must not reach the handler.
Main:
    put rIE, INT_VBLANK | INT_TIMER
    ldh [rIF], a
    ld c, 0
    ei
    ei
    delay 2
    ld a, $FF
Handled:
    expect_count 0, "the number of interrupts taken inside the first handler"
    jp Done

    handler INT_VBLANK
    delay 3
    ld a, c
    jp Handled

    handler INT_TIMER
    inc c
    ret
