; LSR A shifts right, bit 0 into C
; Wrong: `LSR A` gives a wrong result or wrong flags
; Stuck: Trying `LSR` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $80, NZ, A, $40, none, LSR A
    trial A, $01, NV, A, $00, VZC, LSR A
    trial A, $80, NZC, A, $40, none, LSR A
    trial A, $01, NVC, A, $00, VZC, LSR A
    trial A, $00, NC, A, $00, Z, LSR A
    trial A, $00, NV, A, $00, VZ, LSR A
    trial A, $40, NZ, A, $20, none, LSR A
    trial A, $FF, NVZ, A, $7F, VC, LSR A
    trial A, $55, NZC, A, $2A, C, LSR A
    trial A, $AA, NVZC, A, $55, V, LSR A
    kept X, Y, M
    jmp Done
