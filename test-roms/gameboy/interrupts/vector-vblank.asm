; The VBlank interrupt goes to $0040
; Wrong: An interrupt does not go to its own vector
; Stuck: The VBlank interrupt, bit 0 of IE and IF, does not go to $0040
; Milestone: interrupts
; Needs: interrupts/dispatch
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt Sources"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request INT_VBLANK
    vector_taken
    expect $40, "the vector for VBlank, bit 0 of IE and IF,"
    meaning NO_VECTOR, "none was taken"
    jp Done
