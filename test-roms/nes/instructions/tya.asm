; TYA copies Y to A and sets N and Z
; Wrong: `TYA` gives a wrong result or wrong flags
; Stuck: Trying `TYA` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial Y, $00, N, A, $00, Z, TYA
    trial Y, $80, VZC, A, $80, NVC, TYA
    trial Y, $7F, NZ, A, $7F, none, TYA
    trial Y, $01, NVZC, A, $01, VC, TYA
    trial Y, $FF, N, A, $FF, N, TYA
    kept X, Y
    jmp Done
