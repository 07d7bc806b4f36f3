; TAX copies A to X and sets N and Z
; Wrong: `TAX` gives a wrong result or wrong flags
; Stuck: Trying `TAX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $00, N, X, $00, Z, TAX
    trial A, $80, VZC, X, $80, NVC, TAX
    trial A, $7F, NZ, X, $7F, none, TAX
    trial A, $01, NVZC, X, $01, VC, TAX
    trial A, $FF, N, X, $FF, N, TAX
    kept A, Y
    jmp Done
