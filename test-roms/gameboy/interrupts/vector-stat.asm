; The STAT interrupt goes to $0048
; Wrong: An interrupt does not go to its own vector
; Stuck: The STAT interrupt, bit 1 of IE and IF, does not go to $0048
; Milestone: interrupts
; Needs: interrupts/dispatch
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt Sources"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request INT_STAT
    vector_taken
    expect $48, "the vector for STAT, bit 1 of IE and IF,"
    meaning NO_VECTOR, "none was taken"
    jp Done
