; PLA sets N and Z, and PHA changes no flag
; Wrong: `PLA` or `PHA` leaves wrong flags
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    lda #$00 :: pha
    set_flags P_N | FLAG_I
    pla
    php
    expect_pushed P_Z | FLAG_I, "after `PLA` of $00"
    lda #$80 :: pha
    set_flags P_VZC | FLAG_I
    pla
    php
    expect_pushed P_NVC | FLAG_I, "after `PLA` of $80"
    lda #$7F :: pha
    set_flags P_NZ | FLAG_I
    pla
    php
    expect_pushed P_none | FLAG_I, "after `PLA` of $7F"
    trial A, $00, NC, A, $00, NC, PHA
    trial A, $80, VZ, A, $80, VZ, PHA
    jmp Done
