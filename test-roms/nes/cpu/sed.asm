; SED sets D and nothing else
; Wrong: `SED` does not just set D
; Stuck: Trying `SED` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    sed
    php
    expect_pushed $08, "after `SED` with P = $00"
    set_flags $CF
    sed
    php
    expect_pushed $CF, "after `SED` with P = $CF"
    jmp Done
