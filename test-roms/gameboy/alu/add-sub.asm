; ADD, SUB and CP carry and borrow at bits 4 and 8
; Wrong: ADD, SUB or CP keeps a flag from before
; Milestone: cpu
; Needs: alu/add alu/sub alu/cp
; Rules: alu.add.flags alu.sub.flags
; Source: gb-ctr, "8-bit arithmetic and logical instructions"

INCLUDE "include/check.inc"

Main:
    set_af $0F, ALL_FLAGS
    add $01
    expect_af $10, FLAG_H, "$0F + $01"
    set_af $F0, 0
    add $10
    expect_af $00, FLAG_Z | FLAG_C, "$F0 + $10"
    set_af $77, ALL_FLAGS
    add $88
    expect_af $FF, 0, "$77 + $88"
    set_af $10, 0
    sub $01
    expect_af $0F, FLAG_N | FLAG_H, "$10 - $01"
    set_af $00, 0
    sub $10
    expect_af $F0, FLAG_N | FLAG_C, "$00 - $10"
    set_af $42, ALL_FLAGS
    cp $42
    expect_af $42, FLAG_Z | FLAG_N, "CP of equal bytes"
    set_af $00, FLAG_Z
    cp $01
    expect_af $00, FLAG_N | FLAG_H | FLAG_C, "CP $01 with A = $00"
    jp Done
