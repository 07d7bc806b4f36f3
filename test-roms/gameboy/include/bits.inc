; BIT, SET and RES with each bit number. Each macro takes the operand.

MACRO bit_each_bit
    ld hl, $C000
    FOR N, 8
        ld \1, 1 << N
        bit N, \1
        ld a, 0
        jr z, .tested\@
        ld \1, $FF ^ (1 << N)
        bit N, \1
        ld a, 1
        jr nz, .tested\@
        ld a, 2
    .tested\@
        expect_count 2, "the number of right answers from BIT {d:N},\1, given a 1 and then a 0,"
    ENDR
ENDM

; changes_each_bit INSTRUCTION, NEW_BIT, OPERAND
MACRO changes_each_bit
    FOR N, 8
        DEF AFTER = $A6 & ~(1 << N) | \2 << N
        DEF BEFORE = AFTER ^ (1 << N)
        ld hl, $C000
        ld \3, BEFORE
        \1 N, \3
        ld a, \3
        expect AFTER, "\3 after \1 {d:N},\3 of ${02X:BEFORE}"
    ENDR
ENDM

MACRO set_each_bit
    changes_each_bit SET, 1, \1
ENDM

MACRO res_each_bit
    changes_each_bit RES, 0, \1
ENDM
