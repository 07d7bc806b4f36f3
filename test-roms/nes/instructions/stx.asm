; STX stores X and changes no flag
; Wrong: `STX` stores a wrong byte or changes a flag
; Stuck: Trying `STX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $00, N, M, $00, N, STX $10
    trial X, $80, Z, M, $80, Z, STX $10
    trial X, $7F, NVZC, M, $7F, NVZC, STX $10
    trial X, $C1, none, M, $C1, none, STX $10
    kept A
    jmp Done
