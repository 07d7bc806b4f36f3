; ADC does the same in each addressing mode
; Wrong: `ADC` is wrong in one of its addressing modes
; Stuck: One of the opcodes of `ADC` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/adc-overflow addressing/zero-page addressing/zero-page-x addressing/absolute
; Needs: addressing/absolute-x addressing/absolute-y addressing/indirect-x addressing/indirect-y
; Rules: 6502.addressing.modes
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    in_modes ADC, zp, zpx, abs, abx, aby, izx, izy
    jmp Done
