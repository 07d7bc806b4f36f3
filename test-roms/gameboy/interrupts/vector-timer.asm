; The timer interrupt goes to $0050
; Wrong: An interrupt does not go to its own vector
; Stuck: The timer interrupt, bit 2 of IE and IF, does not go to $0050
; Milestone: interrupts
; Needs: interrupts/dispatch
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt Sources"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request INT_TIMER
    vector_taken
    expect $50, "the vector for timer, bit 2 of IE and IF,"
    meaning NO_VECTOR, "none was taken"
    jp Done
