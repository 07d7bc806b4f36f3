; RETI enables interrupts with no delay
; Wrong: RETI enables interrupts late, as EI does
; Milestone: interrupts
; Needs: interrupts/reti-enables
; Rules: interrupt.reti
; Source: Pan Docs, "Interrupts"; Mooneye, reti_intr_timing

INCLUDE "include/check.inc"

Main:
    put rIE, INT_TIMER
    ldh [rIF], a
    ld bc, $00FF
    call Enable
    inc b
    inc b
    ld a, c
    expect_count 0, "the number of instructions between RETI and the handler"
    jp Done

Enable:
    reti

    handler INT_TIMER
    ld c, b
    ret
