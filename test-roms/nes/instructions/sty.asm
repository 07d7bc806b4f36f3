; STY stores Y and changes no flag
; Wrong: `STY` stores a wrong byte or changes a flag
; Stuck: Trying `STY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial Y, $00, N, M, $00, N, STY $10
    trial Y, $80, Z, M, $80, Z, STY $10
    trial Y, $7F, NVZC, M, $7F, NVZC, STY $10
    trial Y, $C1, none, M, $C1, none, STY $10
    kept A
    jmp Done
