; A program can set and clear the bits of IF
; Wrong: IF does not read as it was written
; Milestone: interrupts
; Rules: interrupt.if-latch
; Source: Pan Docs, "FF0F - IF: Interrupt flag"

INCLUDE "include/check.inc"

Main:
    reads_back rIF, ALL_INTS, "IF"
    jp Done
