; INC and DEC set Z, N and H, and leave C alone
; Wrong: An 8-bit INC or DEC sets the wrong flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.inc-dec.carry
; Source: gb-ctr, "INC r" and "DEC r"

INCLUDE "include/check.inc"

Main:
    set_af $FF, 0
    inc a
    expect_af $00, FLAG_Z | FLAG_H, "INC $FF with C clear"
    set_af $01, FLAG_N | FLAG_C
    inc a
    expect_af $02, FLAG_C, "INC $01 with C set"
    set_af $00, 0
    dec a
    expect_af $FF, FLAG_N | FLAG_H, "DEC $00 with C clear"
    set_af $01, FLAG_C
    dec a
    expect_af $00, FLAG_Z | FLAG_N | FLAG_C, "DEC $01 with C set"
    ld hl, $C000
    ld [hl], $0F
    set_af 0, FLAG_C
    inc [hl]
    expect_flags FLAG_H | FLAG_C, "INC [HL] from $0F with C set"
    set_af 0, FLAG_C
    dec [hl]
    expect_flags FLAG_N | FLAG_H | FLAG_C, "DEC [HL] from $10 with C set"
    set_af $F7, 0
    inc a
    expect_af $F8, 0, "INC $F7"
    set_af $0E, 0
    inc a
    expect_af $0F, 0, "INC $0E"
    set_af $18, 0
    dec a
    expect_af $17, FLAG_N, "DEC $18"
    set_af $0F, 0
    dec a
    expect_af $0E, FLAG_N, "DEC $0F"
    jp Done
