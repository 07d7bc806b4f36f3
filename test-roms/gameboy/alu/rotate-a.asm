; RLCA, RRCA, RLA and RRA rotate A, and clear Z even when it becomes zero
; Wrong: RLCA, RRCA, RLA or RRA gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.rotate-a.zero
; Source: gb-ctr, "RLCA", "RRCA", "RLA" and "RRA"

INCLUDE "include/check.inc"

; rotates INSTRUCTION, VALUE, FLAGS_BEFORE, RESULT, FLAGS_AFTER
MACRO rotates
    set_af \2, \3
    \1
    expect_af \4, \5, "\1 of \2"
ENDM

Main:
    rotates RLCA, $00, ALL_FLAGS, $00, 0
    rotates RLCA, $81, 0, $03, FLAG_C
    rotates RLCA, $A6, 0, $4D, FLAG_C
    rotates RRCA, $00, ALL_FLAGS, $00, 0
    rotates RRCA, $65, 0, $B2, FLAG_C
    rotates RRCA, $A6, FLAG_C, $53, 0
    rotates RLA, $80, FLAG_Z, $00, FLAG_C
    rotates RLA, $56, ALL_FLAGS, $AD, 0
    rotates RRA, $01, FLAG_Z, $00, FLAG_C
    rotates RRA, $6A, ALL_FLAGS, $B5, 0
    rotates RRA, $A6, 0, $53, 0
    jp Done
