; ROR A rotates right through C
; Wrong: `ROR A` gives a wrong result or wrong flags
; Stuck: Trying `ROR` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $80, NZ, A, $40, none, ROR A
    trial A, $01, NV, A, $00, VZC, ROR A
    trial A, $80, ZC, A, $C0, N, ROR A
    trial A, $01, VZC, A, $80, NVC, ROR A
    trial A, $00, ZC, A, $80, N, ROR A
    trial A, $00, NV, A, $00, VZ, ROR A
    trial A, $40, NZ, A, $20, none, ROR A
    trial A, $FF, NVZ, A, $7F, VC, ROR A
    trial A, $55, ZC, A, $AA, NC, ROR A
    trial A, $AA, VZC, A, $D5, NV, ROR A
    kept X, Y, M
    jmp Done
