; A register holds eight bits, whatever was worked out
; Wrong: A result is not cut to eight bits; it stores as the right byte, but CP finds it unequal to that
; Milestone: cpu
; Needs: alu/rotate-a alu/shifts alu/cpl-scf-ccf
; Rules: alu.inc-dec.carry alu.add.flags alu.sub.flags
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"

; wraps RESULT, REGISTER, VALUE, instruction: with the carry set, and memory at [HL].
MACRO wraps
    ld hl, $C000
    ld \2, \3
    scf
    \4
    ld a, \2
    cp \1
    ld a, 0
    jr z, .equal\@
    inc a
.equal\@
    expect_count 0, "the number of differences from \1 after \4 with \2 = \3"
ENDM

Main:
    wraps $FF, A, $00, DEC A
    wraps $00, A, $FF, INC A
    wraps $FF, B, $00, DEC B
    wraps $00, B, $FF, INC B
    wraps $FF, [HL], $00, DEC [HL]
    wraps $00, [HL], $FF, INC [HL]
    wraps $10, A, $F0, ADD $20
    wraps $F0, A, $10, SUB $20
    wraps $F0, A, $0F, CPL
    wraps $03, A, $81, RLCA
    wraps $03, A, $81, RLA
    wraps $03, B, $81, RLC B
    wraps $03, B, $81, RL B
    wraps $02, B, $81, SLA B
    wraps $18, B, $81, SWAP B
    jp Done
