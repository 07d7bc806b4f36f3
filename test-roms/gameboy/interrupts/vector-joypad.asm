; The joypad interrupt goes to $0060
; Wrong: An interrupt does not go to its own vector
; Stuck: The joypad interrupt, bit 4 of IE and IF, does not go to $0060
; Milestone: interrupts
; Needs: interrupts/dispatch
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt Sources"

INCLUDE "include/check.inc"
INCLUDE "include/vectors.inc"

Main:
    request INT_JOYPAD
    vector_taken
    expect $60, "the vector for joypad, bit 4 of IE and IF,"
    meaning NO_VECTOR, "none was taken"
    jp Done
