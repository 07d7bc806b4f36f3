; DEY subtracts 1, wraps, and sets only N and Z
; Wrong: `DEY` gives a wrong result or wrong flags
; Stuck: Trying `DEY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial Y, $FF, Z, Y, $FE, N, DEY
    trial Y, $00, VZC, Y, $FF, NVC, DEY
    trial Y, $01, N, Y, $00, Z, DEY
    trial Y, $7F, NVZC, Y, $7E, VC, DEY
    trial Y, $80, none, Y, $7F, none, DEY
    trial Y, $FF, NVC, Y, $FE, NVC, DEY
    trial Y, $00, N, Y, $FF, N, DEY
    trial Y, $0F, VC, Y, $0E, VC, DEY
    kept A, X
    jmp Done
