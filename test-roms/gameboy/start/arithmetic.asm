; ADD, SUB, AND, OR and XOR leave their result in A, and CP leaves A alone
; Wrong: ADD, SUB, AND, OR, XOR or CP leaves the wrong value in A
; Milestone: cpu
; Needs: start/load-immediate
; Rules: alu.add.flags alu.sub.flags alu.logic.flags
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"

; gives OPERATION, RESULT: of $5C and $C6, as a constant and from B and C.
MACRO gives
    ld bc, $C6C6
    ld a, $5C
    \1 $C6
    expect \2, "A after \1 $C6 with A = $5C"
    ld a, $5C
    \1 b
    expect \2, "A after \1 B with A = $5C, B = $C6"
    ld a, $5C
    \1 c
    expect \2, "A after \1 C with A = $5C, C = $C6"
ENDM

Main:
    gives ADD, $22
    gives SUB, $96
    gives AND, $44
    gives OR, $DE
    gives XOR, $9A
    gives CP, $5C
    jp Done
