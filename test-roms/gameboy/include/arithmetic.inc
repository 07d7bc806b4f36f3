; 8-bit arithmetic and logic, with the results worked out by the assembler from the definitions in gb-ctr.

; Each of these sets RESULT and FLAGS from A, the operand and the carry flag.
MACRO define_ADC
    DEF RESULT = LOW(\1 + \2 + \3)
    DEF FLAGS = FLAG_Z * !RESULT | FLAG_H * (\1 % 16 + \2 % 16 + \3 > 15) | FLAG_C * (\1 + \2 + \3 > 255)
ENDM

MACRO define_SBC
    DEF RESULT = LOW(\1 - \2 - \3)
    DEF FLAGS = FLAG_Z * !RESULT | FLAG_N | FLAG_H * (\1 % 16 < \2 % 16 + \3) | FLAG_C * (\1 < \2 + \3)
ENDM

MACRO define_ADD
    define_ADC \1, \2, 0
ENDM

MACRO define_SUB
    define_SBC \1, \2, 0
ENDM

MACRO define_CP
    define_SBC \1, \2, 0
    DEF RESULT = \1
ENDM

MACRO define_AND
    DEF RESULT = \1 & \2
    DEF FLAGS = FLAG_Z * !RESULT | FLAG_H
ENDM

MACRO define_OR
    DEF RESULT = \1 | \2
    DEF FLAGS = FLAG_Z * !RESULT
ENDM

MACRO define_XOR
    DEF RESULT = \1 ^ \2
    DEF FLAGS = FLAG_Z * !RESULT
ENDM

; start_from OPERATION, A, OPERAND, CARRY: Z, N and H start as the opposite of what they should become.
MACRO start_from
    define_\1 \2, \3, \4
    set_af \2, ~FLAGS & (FLAG_Z | FLAG_N | FLAG_H) | FLAG_C * \4
ENDM

; with_constant OPERATION, A, OPERAND, CARRY
MACRO with_constant
    start_from \#
    \1 \3
    expect_af RESULT, FLAGS, "\1 \3 with A = \2 and carry \4"
ENDM

; with_operand OPERATION, A, OPERAND, CARRY, PLACE
MACRO with_operand
    start_from \#
    ld bc, $2727
    ld hl, $C027
    ld \5, \3
    \1 \5
    expect_af RESULT, FLAGS, "\1 \5 of \3 with A = \2 and carry \4"
ENDM

; with_each_operand OPERATION, A, OPERAND, CARRY
MACRO with_each_operand
    with_operand \#, B
    with_operand \#, C
    with_operand \#, D
    with_operand \#, E
    with_operand \#, H
    with_operand \#, L
    with_operand \#, [HL]
    with_operand \1, \2, \2, \4, A
ENDM
