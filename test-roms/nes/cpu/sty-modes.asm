; STY does the same in each addressing mode
; Wrong: `STY` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `STY` stops the emulator or derails the program
; Milestone: cpu
; Needs: addressing/zero-page addressing/zero-page-x addressing/absolute
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes STY, zp, zpx, abs
    jmp Done
