; Trying an instruction on each of its operands.

; on_each_register MACRO ARGUMENTS...: adds the register to its arguments.
MACRO on_each_register
    \#, A
    \#, B
    \#, C
    \#, D
    \#, E
    \#, H
    \#, L
ENDM

MACRO on_each_operand
    on_each_register \#
    \#, [HL]
ENDM

DEF SAMPLE_A EQU $F7
DEF SAMPLE_B EQU $11
DEF SAMPLE_C EQU $92
DEF SAMPLE_D EQU $33
DEF SAMPLE_E EQU $B4
DEF SAMPLE_H EQU $55
DEF SAMPLE_L EQU $D6

; copies TO, FROM. LD B,B is left out, as it is the breakpoint.
MACRO copies
    IF SAMPLE_\1 != SAMPLE_B || SAMPLE_\2 != SAMPLE_B
        ld a, SAMPLE_A
        ld bc, SAMPLE_B << 8 | SAMPLE_C
        ld de, SAMPLE_D << 8 | SAMPLE_E
        ld hl, SAMPLE_H << 8 | SAMPLE_L
        ld \1, \2
        ld a, \1
        expect SAMPLE_\2, "\1 after LD \1,\2"
    ENDC
ENDM

; changes INSTRUCTION, VALUE, FLAGS_BEFORE, RESULT, FLAGS_AFTER, OPERAND
MACRO changes
    set_af $27, \3
    ld bc, $2727
    ld hl, $C027
    ld \6, \2
    \1 \6
    ld a, \6
    expect \4, "\6 after \1 \6 of \2"
    expect_flags \5, "\1 \6 of \2"
ENDM
