; LSR does the same in each addressing mode
; Wrong: `LSR` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `LSR` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/lsr-memory addressing/zero-page addressing/zero-page-x addressing/absolute
; Needs: addressing/absolute-x
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes LSR, zp, zpx, abs, abx
    jmp Done
