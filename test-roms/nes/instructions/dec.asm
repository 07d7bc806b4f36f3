; DEC subtracts 1, wraps, and sets only N and Z
; Wrong: `DEC` gives a wrong result or wrong flags
; Stuck: Trying `DEC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial M, $FF, Z, M, $FE, N, DEC $10
    trial M, $00, VZC, M, $FF, NVC, DEC $10
    trial M, $01, N, M, $00, Z, DEC $10
    trial M, $7F, NVZC, M, $7E, VC, DEC $10
    trial M, $80, none, M, $7F, none, DEC $10
    trial M, $FF, NVC, M, $FE, NVC, DEC $10
    trial M, $00, N, M, $FF, N, DEC $10
    trial M, $0F, VC, M, $0E, VC, DEC $10
    kept A, X, Y
    jmp Done
