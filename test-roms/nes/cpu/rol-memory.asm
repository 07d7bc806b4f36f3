; ROL of memory rotates left through C
; Wrong: `ROL` of a byte in memory gives a wrong result or wrong flags
; Stuck: Trying `ROL` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/rol
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial M, $80, N, M, $00, ZC, ROL $10
    trial M, $01, NVZ, M, $02, V, ROL $10
    trial M, $80, NZC, M, $01, C, ROL $10
    trial M, $01, NVZC, M, $03, V, ROL $10
    trial M, $00, NZC, M, $01, none, ROL $10
    trial M, $00, NV, M, $00, VZ, ROL $10
    trial M, $40, Z, M, $80, N, ROL $10
    trial M, $FF, VZ, M, $FE, NVC, ROL $10
    trial M, $55, ZC, M, $AB, N, ROL $10
    trial M, $AA, NVZC, M, $55, VC, ROL $10
    kept A, X, Y
    jmp Done
