; LDX loads X and sets N and Z
; Wrong: `LDX` gives a wrong result or wrong flags
; Stuck: Trying `LDX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $33, N, X, $00, Z, LDX #$00
    trial X, $33, VZC, X, $80, NVC, LDX #$80
    trial X, $33, NZ, X, $7F, none, LDX #$7F
    trial X, $33, NVZC, X, $01, VC, LDX #$01
    trial X, $33, N, X, $FF, N, LDX #$FF
    kept A, Y
    jmp Done
