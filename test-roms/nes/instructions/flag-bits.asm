; N, V, Z and C are bits 7, 6, 1 and 0 of a pushed P
; Wrong: The flags are in the wrong bits of the byte that `PHP` pushes and `PLP` pulls
; Milestone: cpu
; Needs: instructions/plp-php
; Rules: 6502.flags.set
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

; placed FLAG, BRANCH, INSTRUCTION: either the branch follows that bit, or the instruction sets it.
MACRO placed
    set_flags FLAG_I | FLAG_\1
    \2 .right\@
    set_flags FLAG_I
    \3
.right\@
    php
    pla
    expect_set FLAG_\1, "the bit of \1, pushed after `\3`,"
ENDM

Main:
    store $10, $40
    placed C, BCS, SEC
    placed Z, BEQ, LDX #0
    placed V, BVS, BIT $10
    placed N, BMI, LDX #$80
    jmp Done
