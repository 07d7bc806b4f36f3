; IE reads as it was written
; Wrong: IE, at $FFFF, does not read as it was written
; Milestone: interrupts
; Rules: interrupt.if-unused-bits
; Source: Pan Docs, "FFFF - IE: Interrupt enable"

INCLUDE "include/check.inc"

Main:
    reads_back rIE, ALL_INTS, "IE"
    jp Done
