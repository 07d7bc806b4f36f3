; AND sets H; OR and XOR clear it; all three clear C
; Wrong: AND, OR or XOR keeps a flag from before
; Milestone: cpu
; Needs: alu/and alu/or alu/xor
; Rules: alu.logic.flags
; Source: gb-ctr, "AND n", "OR n" and "XOR n"

INCLUDE "include/check.inc"

Main:
    set_af $F0, FLAG_N | FLAG_C
    and $0F
    expect_af $00, FLAG_Z | FLAG_H, "$F0 AND $0F"
    set_af $50, ALL_FLAGS
    or $1A
    expect_af $5A, 0, "$50 OR $1A"
    set_af $5A, FLAG_N | FLAG_H | FLAG_C
    xor $5A
    expect_af $00, FLAG_Z, "$5A XOR $5A"
    jp Done
