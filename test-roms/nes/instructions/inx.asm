; INX adds 1, wraps, and sets only N and Z
; Wrong: `INX` gives a wrong result or wrong flags
; Stuck: Trying `INX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $FF, N, X, $00, Z, INX
    trial X, $00, NVZC, X, $01, VC, INX
    trial X, $01, NZ, X, $02, none, INX
    trial X, $7F, VZC, X, $80, NVC, INX
    trial X, $80, N, X, $81, N, INX
    trial X, $FF, VZC, X, $00, VZC, INX
    trial X, $00, none, X, $01, none, INX
    trial X, $0F, VC, X, $10, VC, INX
    kept A, Y
    jmp Done
