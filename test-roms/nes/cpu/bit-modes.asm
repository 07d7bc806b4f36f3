; BIT does the same in each addressing mode
; Wrong: `BIT` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `BIT` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/bit addressing/zero-page addressing/absolute
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes BIT, zp, abs
    jmp Done
