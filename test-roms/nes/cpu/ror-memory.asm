; ROR of memory rotates right through C
; Wrong: `ROR` of a byte in memory gives a wrong result or wrong flags
; Stuck: Trying `ROR` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/ror
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial M, $80, NZ, M, $40, none, ROR $10
    trial M, $01, NV, M, $00, VZC, ROR $10
    trial M, $80, ZC, M, $C0, N, ROR $10
    trial M, $01, VZC, M, $80, NVC, ROR $10
    trial M, $00, ZC, M, $80, N, ROR $10
    trial M, $00, NV, M, $00, VZ, ROR $10
    trial M, $40, NZ, M, $20, none, ROR $10
    trial M, $FF, NVZ, M, $7F, VC, ROR $10
    trial M, $55, ZC, M, $AA, NC, ROR $10
    trial M, $AA, VZC, M, $D5, NV, ROR $10
    kept A, X, Y
    jmp Done
