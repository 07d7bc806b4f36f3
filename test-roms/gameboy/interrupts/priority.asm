; The lowest pending bit goes first
; Wrong: Of several requests, the one with the lowest bit is not served first, and alone
; Milestone: interrupts
; Needs: interrupts/others-wait
; Rules: interrupt.priority interrupt.dispatch
; Source: Pan Docs, "Interrupt priorities"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request ALL_INTS
    FOR N, 5
        vector_taken
        expect $40 + 8 * N, "the vector taken in turn {d:N}"
        ldh a, [rIF]
        expect_bits ALL_INTS, ALL_INTS << (N + 1), "IF after turn {d:N}"
    ENDR
    jp Done
