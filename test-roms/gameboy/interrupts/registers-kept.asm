; A dispatch changes no register or flag
; Wrong: A dispatch changes a register or a flag
; Milestone: interrupts
; Needs: interrupts/return-address cpu/flag-bits
; Rules: interrupt.dispatch
; Source: Pan Docs, "Interrupt handling"

INCLUDE "include/check.inc"

Main:
    request INT_TIMER
    set_af $5A, FLAG_Z | FLAG_H
    ld bc, $1234
    ld hl, $5678
    ei
    delay 4
    expect_af $5A, FLAG_Z | FLAG_H, "an interrupt"
    expect_word bc, $1234, "BC"
    expect_word hl, $5678, "HL"
    jp Done

    handler INT_TIMER
    ret
