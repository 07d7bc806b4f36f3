; RETI sets IME
; Wrong: RETI does not enable interrupts
; Milestone: interrupts
; Needs: interrupts/ime cpu/reti
; Rules: interrupt.reti
; Source: Pan Docs, "Interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/interrupts.inc"

Main:
    ld c, 0
    request INT_TIMER
    call Enable
    delay 8
    expect_taken 1, "after RETI"
    jp Done

Enable:
    reti
