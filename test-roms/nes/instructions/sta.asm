; STA stores A and changes no flag
; Wrong: `STA` stores a wrong byte or changes a flag
; Stuck: Trying `STA` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $00, N, M, $00, N, STA $10
    trial A, $80, Z, M, $80, Z, STA $10
    trial A, $7F, NVZC, M, $7F, NVZC, STA $10
    trial A, $C1, none, M, $C1, none, STA $10
    jmp Done
