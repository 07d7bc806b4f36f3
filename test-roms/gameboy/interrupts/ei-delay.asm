; EI takes effect after the next instruction
; Wrong: EI does not take effect exactly one instruction later
; Milestone: interrupts
; Needs: interrupts/ime
; Rules: interrupt.ei-delay
; Source: Pan Docs, "Interrupts"; Mooneye, ei_timing

INCLUDE "include/check.inc"

Main:
    request INT_TIMER
    ld bc, $00FF
    ei
    REPT 4
        inc b
    ENDR
    ld a, c
    expect_count 1, "the number of instructions between EI and the handler"
    meaning 0, "EI sets IME at once"
    jp Done

    handler INT_TIMER
    ld c, b
    ret
