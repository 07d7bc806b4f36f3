; SEI sets I and nothing else
; Wrong: `SEI` does not just set I
; Stuck: Trying `SEI` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.flags.set
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    set_flags $00
    sei
    php
    expect_pushed $04, "after `SEI` with P = $00"
    set_flags $CF
    sei
    php
    expect_pushed $CF, "after `SEI` with P = $CF"
    jmp Done
