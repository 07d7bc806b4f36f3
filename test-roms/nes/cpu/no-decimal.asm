; The D flag can be set, but the 2A03 adds in binary regardless
; Wrong: The D flag changes arithmetic, though the NES's CPU has no decimal mode
; Milestone: cpu
; Needs: cpu/adc cpu/sbc cpu/sed instructions/*
; Rules: 6502.decimal.2a03
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"

Main:
    sed
    php
    pla
    expect_set FLAG_D, "the D flag after `SED`"
    clc
    lda #$09
    adc #$01
    expect $0A, "$09 + $01 with D set"
    sec
    lda #$10
    sbc #$01
    expect $0F, "$10 - $01 with D set"
    jmp Done
