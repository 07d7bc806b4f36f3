; SEC sets C and nothing else
; Wrong: `SEC` does not just set C
; Stuck: Trying `SEC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    sec
    php
    expect_pushed $01, "after `SEC` with P = $00"
    set_flags $CF
    sec
    php
    expect_pushed $CF, "after `SEC` with P = $CF"
    jmp Done
