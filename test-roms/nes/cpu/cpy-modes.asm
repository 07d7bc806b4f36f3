; CPY does the same in each addressing mode
; Wrong: `CPY` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `CPY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/cpy addressing/zero-page addressing/absolute
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes CPY, zp, abs
    jmp Done
