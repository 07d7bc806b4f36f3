; ROL A rotates left through C
; Wrong: `ROL A` gives a wrong result or wrong flags
; Stuck: Trying `ROL` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $80, N, A, $00, ZC, ROL A
    trial A, $01, NVZ, A, $02, V, ROL A
    trial A, $80, NZC, A, $01, C, ROL A
    trial A, $01, NVZC, A, $03, V, ROL A
    trial A, $00, NZC, A, $01, none, ROL A
    trial A, $00, NV, A, $00, VZ, ROL A
    trial A, $40, Z, A, $80, N, ROL A
    trial A, $FF, VZ, A, $FE, NVC, ROL A
    trial A, $55, ZC, A, $AB, N, ROL A
    trial A, $AA, NVZC, A, $55, VC, ROL A
    kept X, Y, M
    jmp Done
