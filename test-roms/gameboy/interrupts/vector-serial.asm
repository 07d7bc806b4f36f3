; The serial interrupt goes to $0058
; Wrong: An interrupt does not go to its own vector
; Stuck: The serial interrupt, bit 3 of IE and IF, does not go to $0058
; Milestone: interrupts
; Needs: interrupts/dispatch
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt Sources"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request INT_SERIAL
    vector_taken
    expect $58, "the vector for serial, bit 3 of IE and IF,"
    meaning NO_VECTOR, "none was taken"
    jp Done
