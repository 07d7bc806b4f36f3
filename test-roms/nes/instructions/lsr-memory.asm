; LSR of memory shifts right, bit 0 into C
; Wrong: `LSR` of a byte in memory gives a wrong result or wrong flags
; Stuck: Trying `LSR` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/lsr
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial M, $80, NZ, M, $40, none, LSR $10
    trial M, $01, NV, M, $00, VZC, LSR $10
    trial M, $80, NZC, M, $40, none, LSR $10
    trial M, $01, NVC, M, $00, VZC, LSR $10
    trial M, $00, NC, M, $00, Z, LSR $10
    trial M, $00, NV, M, $00, VZ, LSR $10
    trial M, $40, NZ, M, $20, none, LSR $10
    trial M, $FF, NVZ, M, $7F, VC, LSR $10
    trial M, $55, NZC, M, $2A, C, LSR $10
    trial M, $AA, NVZC, M, $55, V, LSR $10
    kept A, X, Y
    jmp Done
