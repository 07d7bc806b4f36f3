; $CB is the prefix of a second table of instructions
; Wrong: The instructions after the $CB prefix do not run
; Stuck: The instructions after the $CB prefix do not run
; Milestone: cpu
; Rules: alu.shift.flags alu.bit.flags
; Source: gb-ctr, "CB prefix"

INCLUDE "include/check.inc"

Main:
    ; One that works is enough: each has a check of its own.
    ld bc, $1212
    swap b
    set 0, c
    ld a, b
    xor $21
    jr z, .report
    ld a, c
    xor $13
.report
    expect 0, "wrong bits left by both SWAP B and SET 0,C"
    jp Done
