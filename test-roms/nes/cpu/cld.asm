; CLD clears D and nothing else
; Wrong: `CLD` does not just clear D
; Stuck: Trying `CLD` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    cld
    php
    expect_pushed $00, "after `CLD` with P = $00"
    set_flags $CF
    cld
    php
    expect_pushed $C7, "after `CLD` with P = $CF"
    jmp Done
