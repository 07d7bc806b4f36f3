; Only a request that IE enables is dispatched
; Wrong: An interrupt is taken although its bit is not set in both IE and IF
; Milestone: interrupts
; Needs: interrupts/vector-*
; Rules: interrupt.dispatch
; Source: Pan Docs, "FFFF - IE: Interrupt enable"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    FOR N, 5
        put rIE, ALL_INTS ^ (1 << N)
        put rIF, 1 << N
        vector_taken
        expect NO_VECTOR, "the vector taken ($FF for none) with only bit {d:N} of IF set, and the others of IE"
    ENDR
    jp Done
