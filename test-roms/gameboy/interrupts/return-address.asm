; A dispatch pushes the address of the next instruction
; Wrong: A handler does not return to the instruction that was interrupted
; Stuck: A handler does not return to the instruction that was interrupted
; Milestone: interrupts
; Needs: interrupts/acknowledge
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"

INCLUDE "include/check.inc"

Main:
    ld de, $1234
    push de
    request INT_TIMER
    ld a, 0
    ei
    REPT 4
        add 1
    ENDR
    expect_count 4, "the sum of four ADD 1 with an interrupt among them"
    pop de
    expect_word de, $1234, "the top of the stack afterwards"
    jp Done

    handler INT_TIMER
    ret
