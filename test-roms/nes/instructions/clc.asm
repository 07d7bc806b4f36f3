; CLC clears C and nothing else
; Wrong: `CLC` does not just clear C
; Stuck: Trying `CLC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    clc
    php
    expect_pushed $00, "after `CLC` with P = $00"
    set_flags $CF
    clc
    php
    expect_pushed $CE, "after `CLC` with P = $CF"
    jmp Done
