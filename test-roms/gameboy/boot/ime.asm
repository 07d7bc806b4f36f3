; A game starts with IME clear
; Wrong: IME is set at power-on
; Milestone: timing
; Needs: interrupts/ime
; Rules: boot.io
; Source: Pan Docs, "IME: Interrupt master enable flag"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    ld sp, STACK_TOP
    ld c, 0
    request INT_TIMER
    delay 4
    expect_taken 0, "before any EI"
    jp Done
