; The boot ROM leaves its own values in F, BC, DE and HL
; Wrong: A CPU register is not as a DMG's boot ROM leaves it
; Milestone: quirks
; Needs: cpu/flag-bits
; Rules: boot.registers
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    expect_word bc, $0013, "BC at $0100"
    expect_word de, $00D8, "DE at $0100"
    expect_word hl, $014D, "HL at $0100"
    ld sp, STACK_TOP
    ; H and C depend on the header's checksum.
    push af
    pop de
    ld a, e
    expect_bits FLAG_Z | FLAG_N, FLAG_Z, "F at $0100"
    jp Done
