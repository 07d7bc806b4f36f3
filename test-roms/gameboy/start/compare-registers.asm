; Z and C follow an operation on a register as they do one on a constant
; Wrong: Z or C is wrong after an operation on a register
; Milestone: cpu
; Needs: start/zero-flag
; Rules: alu.sub.flags alu.add.flags alu.logic.flags
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"

; sets FLAG, IS_SET, A, OPERATION, PLACE, VALUE
MACRO sets
    ld hl, $C000
    ld \5, \6
    ld a, \3
    \4 \5
    ld a, 1
    jr \1, .set\@
    ld a, 0
.set\@
    expect_count \2, "\1 after \4 \5 with A = \3, \5 = \6"
ENDM

Main:
    sets Z, 1, $40, CP, B, $40
    sets Z, 0, $40, CP, B, $41
    sets C, 1, $40, CP, B, $C0
    sets C, 0, $40, CP, B, $3F
    sets Z, 1, $40, CP, D, $40
    sets Z, 0, $40, CP, D, $41
    sets C, 1, $40, CP, D, $C0
    sets C, 0, $40, CP, D, $3F
    sets Z, 1, $40, CP, E, $40
    sets Z, 0, $40, CP, E, $41
    sets C, 1, $40, CP, E, $C0
    sets C, 0, $40, CP, E, $3F
    sets Z, 1, $40, CP, [HL], $40
    sets Z, 0, $40, CP, [HL], $41
    sets C, 1, $40, CP, [HL], $C0
    sets C, 0, $40, CP, [HL], $3F
    sets Z, 1, $F0, AND, C, $0F
    sets Z, 0, $F1, AND, C, $0F
    sets C, 1, $80, ADD, A, $80
    sets C, 0, $7F, ADD, A, $7F
    jp Done
