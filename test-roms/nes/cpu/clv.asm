; CLV clears V and nothing else
; Wrong: `CLV` does not just clear V
; Stuck: Trying `CLV` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    clv
    php
    expect_pushed $00, "after `CLV` with P = $00"
    set_flags $CF
    clv
    php
    expect_pushed $8F, "after `CLV` with P = $CF"
    jmp Done
