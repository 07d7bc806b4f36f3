; BIT sets H and keeps C; SET and RES change no flag
; Wrong: BIT, SET or RES gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits cpu/prefix
; Rules: alu.bit.flags
; Source: gb-ctr, "BIT b, r", "SET b, r" and "RES b, r"

INCLUDE "include/check.inc"

Main:
    set_af $7F, FLAG_N | FLAG_C
    bit 7, a
    expect_af $7F, FLAG_Z | FLAG_H | FLAG_C, "BIT of a clear bit"
    set_af $01, FLAG_Z
    bit 0, a
    expect_af $01, FLAG_H, "BIT of a set bit"
    set_af $00, ALL_FLAGS
    set 3, a
    expect_af $08, ALL_FLAGS, "SET 3"
    set_af $08, 0
    res 3, a
    expect_af $00, 0, "RES 3"
    set_af $09, 0
    set 3, a
    expect_af $09, 0, "SET 3 of a bit that is set"
    set_af $F7, ALL_FLAGS
    res 3, a
    expect_af $F7, ALL_FLAGS, "RES 3 of a bit that is clear"
    ld hl, $C000
    ld [hl], $01
    set_af 0, FLAG_N | FLAG_C
    bit 1, [hl]
    expect_flags FLAG_Z | FLAG_H | FLAG_C, "BIT of a clear bit of [HL]"
    set_af 0, FLAG_N | FLAG_C
    res 0, [hl]
    expect_flags FLAG_N | FLAG_C, "RES of [HL]"
    set_af 0, ALL_FLAGS
    set 0, [hl]
    expect_flags ALL_FLAGS, "SET of [HL]"
    jp Done
