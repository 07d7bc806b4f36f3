; RTI restores all six flags
; Wrong: `RTI` does not restore the flags
; Milestone: interrupts
; Needs: interrupts/rti interrupts/quiet
; Rules: 6502.flags.break
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    lda #HIGH(.to0) :: pha :: lda #LOW(.to0) :: pha :: lda #$CF :: pha
    set_flags $00
    rti
.to0
    php
    expect_pushed $CF, "after `RTI` pulled $CF"
    lda #HIGH(.to1) :: pha :: lda #LOW(.to1) :: pha :: lda #$00 :: pha
    set_flags $CF
    rti
.to1
    php
    expect_pushed $00, "after `RTI` pulled $00"
    lda #HIGH(.to2) :: pha :: lda #LOW(.to2) :: pha :: lda #$85 :: pha
    set_flags $4A
    rti
.to2
    php
    expect_pushed $85, "after `RTI` pulled $85"
    jmp Done
