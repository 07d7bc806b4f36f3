; INC adds 1, wraps, and sets only N and Z
; Wrong: `INC` gives a wrong result or wrong flags
; Stuck: Trying `INC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial M, $FF, N, M, $00, Z, INC $10
    trial M, $00, NVZC, M, $01, VC, INC $10
    trial M, $01, NZ, M, $02, none, INC $10
    trial M, $7F, VZC, M, $80, NVC, INC $10
    trial M, $80, N, M, $81, N, INC $10
    trial M, $FF, VZC, M, $00, VZC, INC $10
    trial M, $00, none, M, $01, none, INC $10
    trial M, $0F, VC, M, $10, VC, INC $10
    kept A, X, Y
    jmp Done
