; CPX does the same in each addressing mode
; Wrong: `CPX` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `CPX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/cpx addressing/zero-page addressing/absolute
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes CPX, zp, abs
    jmp Done
