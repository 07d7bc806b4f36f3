; DEX subtracts 1, wraps, and sets only N and Z
; Wrong: `DEX` gives a wrong result or wrong flags
; Stuck: Trying `DEX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $FF, Z, X, $FE, N, DEX
    trial X, $00, VZC, X, $FF, NVC, DEX
    trial X, $01, N, X, $00, Z, DEX
    trial X, $7F, NVZC, X, $7E, VC, DEX
    trial X, $80, none, X, $7F, none, DEX
    trial X, $FF, NVC, X, $FE, NVC, DEX
    trial X, $00, N, X, $FF, N, DEX
    trial X, $0F, VC, X, $0E, VC, DEX
    kept A, Y
    jmp Done
