; CMP does the same in each addressing mode
; Wrong: `CMP` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `CMP` stops the emulator or derails the program
; Milestone: cpu
; Needs: addressing/zero-page addressing/zero-page-x addressing/absolute addressing/absolute-x
; Needs: addressing/absolute-y addressing/indirect-x addressing/indirect-y
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes CMP, zp, zpx, abs, abx, aby, izx, izy
    jmp Done
