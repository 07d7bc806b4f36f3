; LDA does the same in each addressing mode
; Wrong: `LDA` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `LDA` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/lda addressing/zero-page addressing/zero-page-x addressing/absolute
; Needs: addressing/absolute-x addressing/absolute-y addressing/indirect-x addressing/indirect-y
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes LDA, zp, zpx, abs, abx, aby, izx, izy
    jmp Done
