; A dispatch leaves the other bits of IF, and IE
; Wrong: A dispatch clears other requests in IF, or changes IE
; Milestone: interrupts
; Needs: interrupts/acknowledge interrupts/ie-mask
; Rules: interrupt.dispatch interrupt.if-latch
; Source: Pan Docs, "Interrupt priorities"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    FOR N, 5
        put rIE, 1 << N
        put rIF, ALL_INTS
        vector_taken
        ldh a, [rIF]
        expect_bits ALL_INTS ^ (1 << N), ALL_INTS, "IF in the handler of bit {d:N}, from $1F"
        ldh a, [rIE]
        expect_bits ALL_INTS, 1 << N, "IE in the handler of bit {d:N}"
    ENDR
    jp Done
