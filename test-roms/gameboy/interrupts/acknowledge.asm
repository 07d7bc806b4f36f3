; A dispatch clears its bit of IF
; Wrong: A dispatch does not clear its bit of IF
; Milestone: interrupts
; Needs: interrupts/vector-* interrupts/ime-cleared
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    FOR N, 5
        request 1 << N
        vector_taken
        ldh a, [rIF]
        expect_clear 1 << N, "IF bit {d:N} in its handler"
    ENDR
    jp Done
