; Bits 5 to 7 of IE and IF are not interrupts
; Wrong: Bits 5 to 7 of IE and IF cause an interrupt
; Stuck: Bits 5 to 7 of IE and IF cause an interrupt
; Milestone: interrupts
; Needs: interrupts/ie-mask
; Rules: interrupt.if-unused-bits
; Source: Pan Docs, "FFFF - IE: Interrupt enable"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request $E0
    vector_taken
    expect NO_VECTOR, "the vector taken ($FF for none)"
    request $E0 | INT_TIMER
    vector_taken
    expect $50, "the vector taken when the timer's bit is set too"
    jp Done
