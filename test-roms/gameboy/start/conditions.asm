; After CP, JR and JP can test for equal and for less
; Wrong: After a comparison, JR or JP takes the wrong way
; Stuck: A conditional JR or JP lands in the wrong place
; Milestone: cpu
; Needs: start/jump start/arithmetic
; Rules: cpu.jump
; Source: gb-ctr, "JR cc, e" and "JP cc, nn"

INCLUDE "include/check.inc"

; goes JUMP, CONDITION, OPERAND, TAKEN: after comparing $40 with the operand.
MACRO goes
    ld a, $40
    cp \3
    ld a, 1
    \1 \2, .taken\@
    ld a, 0
.taken\@
    expect_count \4, "the number of jumps taken by \1 \2 after CP \3 with A = $40"
ENDM

MACRO all_ways
    goes \1, Z, $40, 1
    goes \1, Z, $41, 0
    goes \1, NZ, $40, 0
    goes \1, NZ, $3F, 1
    goes \1, C, $C0, 1
    goes \1, C, $40, 0
    goes \1, NC, $41, 0
    goes \1, NC, $3F, 1
ENDM

Main:
    all_ways JR
    all_ways JP
    jp Done
