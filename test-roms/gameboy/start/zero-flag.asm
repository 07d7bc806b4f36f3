; Z tells whether a result is zero
; Wrong: Z does not tell whether a result is zero
; Milestone: cpu
; Needs: start/conditions start/step-byte
; Rules: alu.inc-dec.carry alu.logic.flags alu.add.flags alu.sub.flags
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"

; zero IS_ZERO, VALUE, REGISTER, instruction: Z starts as the opposite.
MACRO zero
    ld a, \1
    cp 0
    ld \3, \2
    \4
    ld a, 1
    jr z, .set\@
    ld a, 0
.set\@
    expect_count \1, "Z after \4 with \3 = \2"
ENDM

Main:
    zero 1, $01, A, DEC A
    zero 0, $00, A, DEC A
    zero 1, $01, B, DEC B
    zero 0, $00, B, DEC B
    zero 1, $01, C, DEC C
    zero 0, $00, C, DEC C
    zero 1, $01, D, DEC D
    zero 0, $00, D, DEC D
    zero 1, $01, E, DEC E
    zero 0, $00, E, DEC E
    zero 1, $FF, A, INC A
    zero 0, $00, A, INC A
    zero 1, $FF, B, INC B
    zero 0, $00, B, INC B
    zero 1, $FF, C, INC C
    zero 0, $00, C, INC C
    zero 1, $FF, L, INC L
    zero 0, $00, L, INC L
    zero 1, $F0, A, AND $0F
    zero 0, $F1, A, AND $0F
    zero 1, $00, A, AND A
    zero 0, $80, A, AND A
    zero 1, $00, A, OR A
    zero 0, $80, A, OR A
    zero 1, $5A, A, XOR A
    zero 0, $5A, A, XOR $0F
    zero 1, $F0, A, ADD $10
    zero 1, $10, A, SUB $10
    jp Done
