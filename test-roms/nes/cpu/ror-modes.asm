; ROR does the same in each addressing mode
; Wrong: `ROR` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `ROR` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/ror-memory addressing/zero-page addressing/zero-page-x addressing/absolute addressing/absolute-x
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes ROR, zp, zpx, abs, abx
    jmp Done
