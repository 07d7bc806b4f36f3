; BIT copies bits 7 and 6 to N and V, and sets Z from A AND the operand
; Wrong: `BIT` sets wrong flags or changes A
; Stuck: Trying `BIT` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.alu.bit
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

; test_bits A, OPERAND, FLAGS, NEW FLAGS
MACRO test_bits
    store $10, \2
    lda #P_\3 | FLAG_I :: pha :: lda #\1 :: plp
    bit $10
    php
    expect \1, "A after `BIT` of \2 with A = \1"
    expect_pushed P_\4 | FLAG_I, "after `BIT` of \2 with A = \1"
ENDM

Main:
    test_bits $FF, $00, NV, Z
    test_bits $00, $C0, C, NVZC
    test_bits $01, $81, VZ, N
    test_bits $0F, $40, NC, VZC
    test_bits $80, $80, VZ, N
    test_bits $C0, $3F, NVC, ZC
    test_bits $18, $10, NVZ, none
    test_bits $40, $41, NZC, VC
    jmp Done
