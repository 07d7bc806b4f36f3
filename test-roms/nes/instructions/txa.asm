; TXA copies X to A and sets N and Z
; Wrong: `TXA` gives a wrong result or wrong flags
; Stuck: Trying `TXA` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $00, N, A, $00, Z, TXA
    trial X, $80, VZC, A, $80, NVC, TXA
    trial X, $7F, NZ, A, $7F, none, TXA
    trial X, $01, NVZC, A, $01, VC, TXA
    trial X, $FF, N, A, $FF, N, TXA
    kept X, Y
    jmp Done
