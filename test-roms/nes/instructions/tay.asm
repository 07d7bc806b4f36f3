; TAY copies A to Y and sets N and Z
; Wrong: `TAY` gives a wrong result or wrong flags
; Stuck: Trying `TAY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $00, N, Y, $00, Z, TAY
    trial A, $80, VZC, Y, $80, NVC, TAY
    trial A, $7F, NZ, Y, $7F, none, TAY
    trial A, $01, NVZC, Y, $01, VC, TAY
    trial A, $FF, N, Y, $FF, N, TAY
    kept A, X
    jmp Done
