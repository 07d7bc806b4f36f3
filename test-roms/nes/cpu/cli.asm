; CLI clears I and nothing else
; Wrong: `CLI` does not just clear I
; Stuck: Trying `CLI` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    cli
    php
    expect_pushed $00, "after `CLI` with P = $00"
    set_flags $CF
    cli
    php
    expect_pushed $CB, "after `CLI` with P = $CF"
    jmp Done
